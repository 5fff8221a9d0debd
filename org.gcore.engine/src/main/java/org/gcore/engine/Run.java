package org.gcore.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.GCoreCompiler;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.syntax.Words;
import org.gcore.engine.input.BadFile;
import org.gcore.engine.output.ResultWriter;

/** A compiled source with its graphs opened and its parameters checked: all that can fail before a query starts. */
public final class Run {
    private final Compilation compilation;
    private final Runner runner;
    private final InputGraphs inputs = new InputGraphs();
    private final Map<String, GraphTraversalSource> bindings;
    private final Map<String, Object> parameters;

    /** {@code graphs} are by name, null for the default graph. Throws {@link Failure} and {@link BadFile}. */
    public Run(Compilation compilation, Map<String, Path> graphs, Map<String, Object> parameters) {
        this.compilation = compilation;
        this.parameters = parameters;
        runner = new Runner(compilation);
        runner.checkParameters(parameters);
        graphs.forEach(inputs::open);
        compilation.loads().forEach(inputs::load);
        bindings = inputs.bindings(compilation);
    }

    /** A parameter as a user types it: a literal, or else a string. A literal with no value is an IllegalArgumentException. */
    public static Object parameter(GCoreCompiler compiler, String text) {
        return compiler.literal(text).orElse(new Words.Constant(text)).value();
    }

    public List<Diagnostic> warnings() {
        return compilation.checkAgainstData(inputs::schema);
    }

    public void to(ResultWriter results) {
        runner.run(bindings, parameters, results);
    }
}
