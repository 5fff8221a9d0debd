package org.gcore.dsl.gremlin;

import java.util.Set;
import java.util.stream.Collectors;
import org.gcore.dsl.groovy.Groovy;
import org.gcore.dsl.groovy.Literals;
import org.gcore.dsl.plan.Expr;

/** How a script names the parameters of its query. */
public final class ParameterNames {
    /** What Groovy, gremlin-lang 3.7 and 3.8, or a Gremlin Server's check of a request's bindings, keep for themselves. */
    private static final Set<String> TAKEN = Set.of("""
            abstract as assert boolean break byte case catch char class const continue def default do double else enum extends
            false final finally float for goto if implements import in instanceof int interface long native new null package private
            protected public return short static strictfp super switch synchronized this threadsafe throw throws transient true try
            void volatile while binding metaClass
            addAll addE addV aggregate all and any asBool asDate asNumber asString asc assign barrier begin between bigDecimal
            bigInt binary both bothE bothV branch by call cap checkAdjacentVertices choose coalesce coin combine commit component
            concat conjoin connectedComponent constant containing count cyclicPath dateAdd dateDiff datetime day decr dedup desc
            difference discard disjunct distance div drop duration edge edges element elementMap emit endingWith eq explain fail
            filter first flatMap fold format from g global graph graphml graphson group groupCount gryo gt gte has hasId hasKey
            hasLabel hasNext hasNot hasValue hour id identity ids inE inV includeEdges includeMetaProperties incr index indexer
            inject inside intersect io is iterate key keys lTrim label labels last length limit list local logWarning loops lt lte
            map match math max maxDistance mean merge mergeE mergeV min minus minute mixed mult negate neq next none normSack not
            notContaining notEndingWith notRegex notStartingWith number onCreate onMatch option optional or order otherV out outE
            outV outside pageRank partitionKey path peerPressure product productiveKeys profile project properties property
            propertyMap propertyName rTrim range read readPartitions reader regex repeat replace reverse rollback sack sample second
            seed select set shortestPath shuffle sideEffect simplePath single skip split startingWith store string subgraph
            substring sum sumLong tail target throwException timeLimit times to toBulkSet toE toList toLower toSet toString toUpper
            toV tokens tree trim tryNext tx typeOf unfold union unproductive until uuid value valueMap values vertex
            vertexProperties vertices vproperty where with withBulk withPath withSack withSideEffect withStrategies within without
            withoutStrategies write writePartition writer""".split("\\s+"));

    private ParameterNames() {}

    /** The variable of a portable script: the name itself if it is free, else one that starts with {@code p_}. */
    public static String variable(String name) {
        if (name.matches("[a-z][A-Za-z0-9_]*") && !name.startsWith("p_") && !TAKEN.contains(name)) {
            return name;
        }
        return name.chars()
                .mapToObj(c -> c < 128 ? Character.toString(c) : "_%04x".formatted(c))
                .collect(Collectors.joining("", "p_", ""));
    }

    /** A constant or a parameter, in a script that may call the runtime. */
    public static Groovy inGroovy(Expr given) {
        return given instanceof Expr.Parameter parameter
                ? new Groovy.Wrapped("params[", Literals.string(parameter.name()), "]")
                : Literals.value(((Expr.Constant) given).value());
    }
}
