package org.gcore.dsl.generator;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.gcore.dsl.groovy.Literals;
import org.gcore.dsl.plan.GraphRef;

/** The Groovy variables of a script: its inputs under their own names, and its definitions under free ones. */
final class Identifiers {
    /** Groovy's keywords, the script's own names, and the constants that Gremlin's engines import. */
    private static final Set<String> RESERVED = Set.of("""
            abstract as assert boolean break byte case catch char class const continue def default do double else enum
            extends false final finally float for goto if implements import in instanceof int interface long native new
            non null package permits private protected public record return sealed short static strictfp super switch
            synchronized this threadsafe throw throws trait transient true try var void volatile while yield
            binding context g ids it metaClass out owner delegate params properties thisObject
            addAll all and any asc assign day desc div first from global hour id inV key keys label last list local max
            min minus minute mixed mult none normSack onCreate onMatch or outV second set shuffle single sum sumLong to
            unproductive value values""".split("\\s+"));

    private final Map<Object, String> names = new IdentityHashMap<>();
    private final Map<GraphRef, String> bindings = new IdentityHashMap<>();
    private final Set<String> taken = new HashSet<>(RESERVED);

    Identifiers(Set<GraphRef> inputs) {
        inputs.forEach(graph -> taken.add(graph.name()));
        boolean hasDefault = inputs.stream().anyMatch(graph -> graph.name() == null);
        for (GraphRef graph : inputs) {
            String binding = graph.name() == null ? "g" : graph.name();
            if ("params".equals(graph.name()) || "g".equals(graph.name()) && hasDefault) {
                binding = free(binding);
            }
            bindings.put(graph, binding);
            boolean plain = "g".equals(binding) || binding.matches("[a-z][A-Za-z0-9_]*") && !RESERVED.contains(binding);
            names.put(graph, plain ? binding : "getBinding().getVariable(" + Literals.quote(binding) + ")");
        }
    }

    /** The name under which an input is given to the script. */
    String binding(GraphRef input) {
        return bindings.get(input);
    }

    /** The identifier of an input or a definition; a definition gets one like its wish when first asked. */
    String of(Object thing, String wish) {
        return names.computeIfAbsent(thing, absent -> {
            String word = wish.replaceAll("[^A-Za-z0-9_]", "_");
            // A capital would make it a class to Groovy.
            return free(
                    Character.isLetter(word.charAt(0))
                            ? Character.toLowerCase(word.charAt(0)) + word.substring(1)
                            : "v" + word);
        });
    }

    private String free(String wish) {
        String name = wish;
        for (int suffix = 2; !taken.add(name); suffix++) {
            name = wish + "_" + suffix;
        }
        return name;
    }
}
