package org.gcore.dsl.ide.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gcore.dsl.ide.workspace.Settings;

/** Reads the client's settings, which stand under {@code gcore} or on their own. What is missing or malformed stays as it was. */
final class Options {
    private Options() {}

    static Settings read(Object json, Settings old) {
        if (!(json instanceof JsonObject outer)) {
            return old;
        }
        JsonObject options = outer.get("gcore") instanceof JsonObject inner ? inner : outer;
        Map<String, String> graphs = new HashMap<>();
        if (options.get("graphs") instanceof JsonObject named) {
            named.keySet().forEach(name -> value(named, name).ifPresent(path -> graphs.put(name, path.getAsString())));
        }
        return new Settings(
                value(options, "generateOnSave")
                        .map(JsonPrimitive::getAsBoolean)
                        .orElse(old.generateOnSave()),
                value(options, "defaultGraph").map(JsonPrimitive::getAsString).orElse(old.defaultGraph()),
                options.has("graphs") ? graphs : old.graphs(),
                value(options, "trusted").map(JsonPrimitive::getAsBoolean).orElse(old.trusted()));
    }

    private static Optional<JsonPrimitive> value(JsonObject options, String name) {
        return options.get(name) instanceof JsonPrimitive value ? Optional.of(value) : Optional.empty();
    }
}
