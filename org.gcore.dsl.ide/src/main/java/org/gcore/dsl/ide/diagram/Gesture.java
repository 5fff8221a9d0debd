package org.gcore.dsl.ide.diagram;

import com.google.gson.Gson;

/**
 * What the user did to a diagram. A part that its action does not need may be null.
 *
 * @param action a name of {@link Gestures.Action}, in lower case
 * @param anchor that of the diagram, like {@code version}
 * @param shape the id of the shape that it is about
 * @param text a label, a name, a key, the id of an edge's target, or the position of a condition
 * @param operator of a condition on the key {@code text}, which is compared with {@code value}
 */
public record Gesture(
        String action, int anchor, int version, String shape, String text, String operator, String value) {
    public static Gesture fromJson(String json) {
        return new Gson().fromJson(json, Gesture.class);
    }
}
