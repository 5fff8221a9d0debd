package org.gcore.dsl.ide.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gcore.dsl.ide.run.LogIn;
import org.gcore.dsl.ide.workspace.Settings;

/** Reads the client's settings, which stand under {@code gcore} or on their own. What is missing or malformed stays as it was. */
final class Options {
    private Options() {}

    static Settings read(Object json, Settings old) {
        if (!(json instanceof JsonObject outer)) {
            return old;
        }
        JsonObject options = section(outer);
        Map<String, String> graphs = new HashMap<>();
        if (options.get("graphs") instanceof JsonObject named) {
            named.keySet().forEach(name -> value(named, name).ifPresent(path -> graphs.put(name, path.getAsString())));
        }
        return new Settings(
                value(options, "generateOnSave")
                        .map(JsonPrimitive::getAsBoolean)
                        .orElse(old.generateOnSave()),
                text(options, "defaultGraph").orElse(old.defaultGraph()),
                options.has("graphs") ? graphs : old.graphs(),
                value(options, "trusted").map(JsonPrimitive::getAsBoolean).orElse(old.trusted()),
                text(options, "target").orElse(old.target()),
                text(options, "encoding").orElse(old.encoding()),
                text(options, "partitionKey").orElse(old.partitionKey()));
    }

    /** The log-ins, by the addresses of their servers; empty if the settings have no word on them. */
    static Optional<Map<String, LogIn>> logIns(Object json) {
        if (!(json instanceof JsonObject outer && section(outer).get("logIns") instanceof JsonObject byAddress)) {
            return Optional.empty();
        }
        Map<String, LogIn> logIns = new HashMap<>();
        for (String address : byAddress.keySet()) {
            if (byAddress.get(address) instanceof JsonObject each) {
                logIns.put(
                        address,
                        new LogIn(
                                text(each, "user").orElse(""),
                                text(each, "password").orElse("")));
            }
        }
        return Optional.of(logIns);
    }

    private static JsonObject section(JsonObject outer) {
        return outer.get("gcore") instanceof JsonObject inner ? inner : outer;
    }

    private static Optional<String> text(JsonObject options, String name) {
        return value(options, name).map(JsonPrimitive::getAsString);
    }

    private static Optional<JsonPrimitive> value(JsonObject options, String name) {
        return options.get(name) instanceof JsonPrimitive value ? Optional.of(value) : Optional.empty();
    }
}
