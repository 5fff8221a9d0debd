package org.gcore.engine.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The fields near the top of a JSON file's first value, which tell its format. They are paths such as {@code nodes.id}, where a
 * list stands for its first member. A field {@code type} is there with its text too, as {@code nodes.type=node}.
 */
record JsonShape(Set<String> paths) {
    static final JsonShape NONE = new JsonShape(Set.of());

    private static final int DEPTH = 3;
    private static final int MOST_FIELDS = 100;

    /** Of as much as is valid. The reader reports the rest. */
    static JsonShape of(InputFile file) {
        Set<String> paths = new LinkedHashSet<>();
        return file.read(text -> {
            try (JsonParser json = JsonText.JSON.createParser(text)) {
                if (json.nextToken() == JsonToken.START_ARRAY) {
                    json.nextToken();
                }
                collect(json, "", DEPTH, paths);
                return new JsonShape(paths);
            } catch (JsonProcessingException e) {
                return new JsonShape(paths);
            }
        });
    }

    private static void collect(JsonParser json, String prefix, int depth, Set<String> paths) throws IOException {
        if (depth > 0 && json.currentToken() == JsonToken.START_ARRAY) {
            for (boolean first = true; json.nextToken() != JsonToken.END_ARRAY; first = false) {
                collect(json, prefix, first ? depth : 0, paths);
            }
        } else if (depth > 0 && json.currentToken() == JsonToken.START_OBJECT) {
            int seen = 0;
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                boolean noted = seen++ < MOST_FIELDS;
                if (noted) {
                    paths.add(prefix + field);
                }
                if (json.nextToken() == JsonToken.VALUE_STRING && "type".equals(field)) {
                    paths.add(prefix + "type=" + json.getText());
                }
                collect(json, prefix + field + ".", noted ? depth - 1 : 0, paths);
            }
        } else {
            json.skipChildren();
        }
    }

    boolean hasAny(String... wanted) {
        return Stream.of(wanted).anyMatch(paths::contains);
    }
}
