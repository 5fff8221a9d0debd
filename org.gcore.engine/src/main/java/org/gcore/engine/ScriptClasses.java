package org.gcore.engine;

import groovy.lang.Binding;
import groovy.lang.GroovyClassLoader;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.Operator;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Scope;
import org.apache.tinkerpop.gremlin.process.traversal.TextP;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Column;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.ImportCustomizer;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.gcore.dsl.generator.Script;
import org.gcore.runtime.internal.graph.Contents;

/** Compiles each part of a script with Groovy, once and when it is first run. */
public final class ScriptClasses {
    private final Script script;
    private final GroovyClassLoader loader =
            new GroovyClassLoader(ScriptClasses.class.getClassLoader(), configuration());
    private final Map<Script.Part, Class<?>> classes = new IdentityHashMap<>();

    ScriptClasses(Script script) {
        this.script = script;
    }

    /** Sets Groovy and TinkerPop up on another core, while this one compiles the source and reads the graphs. */
    public static void prepare() {
        Threads.named("gcore prepare")
                .newThread(() -> {
                    Class<?> sample = new GroovyClassLoader(ScriptClasses.class.getClassLoader(), configuration())
                            .parseClass("g.V().has('k', P.gt(1L)).project('a').by(__.id())");
                    InvokerHelper.createScript(sample, new Binding(Map.of("g", new Contents().traversal())))
                            .run();
                })
                .start();
    }

    /** What a stack frame calls the text of a part, which is the header and the part's own. */
    public static String fileName(int part) {
        return "Part" + part + ".groovy";
    }

    synchronized groovy.lang.Script of(Script.Part part, Binding binding) {
        return InvokerHelper.createScript(
                classes.computeIfAbsent(
                        part,
                        absent -> loader.parseClass(
                                script.header() + part.text(),
                                fileName(script.parts().indexOf(part)))),
                binding);
    }

    /** Just the names that scripts use of all that Gremlin's own engines import: those take seconds to set up. */
    private static CompilerConfiguration configuration() {
        ImportCustomizer imports = new ImportCustomizer();
        Stream.of(__.class, P.class, TextP.class, Order.class, Column.class, Scope.class, Operator.class)
                .forEach(type -> imports.addImports(type.getName()));
        CompilerConfiguration configuration = new CompilerConfiguration().addCompilationCustomizers(imports);
        configuration.setDisabledGlobalASTTransformations(Set.of("groovy.grape.GrabAnnotationTransformation"));
        // Most calls of a script run once, and linking one with invokedynamic takes milliseconds.
        configuration.getOptimizationOptions().put(CompilerConfiguration.INVOKEDYNAMIC, false);
        // Groovy's own reader of class files refuses those of a Java that is newer than itself.
        configuration.getOptimizationOptions().put("asmResolving", false);
        configuration.setTargetBytecode(CompilerConfiguration.JDK17);
        return configuration;
    }
}
