package org.gcore.tests.emf;

import groovy.lang.GroovyShell;
import groovy.lang.Script;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Henshin's own interpreter, from its jar. It is driven in Groovy, since the tests are compiled without it. */
final class Interpreter {
    private static final String DRIVER = """
            import org.eclipse.emf.common.util.URI
            import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl
            import org.eclipse.emf.ecore.util.Diagnostician
            import org.eclipse.emf.henshin.interpreter.impl.*
            import org.eclipse.emf.henshin.model.resource.HenshinResourceSet

            engine = new EngineImpl()
            def load(module, model, values) {
                def files = new HenshinResourceSet()
                def rule = files.getResource(URI.createFileURI(module), true).contents[0].units[0]
                def resource = files.getResource(URI.createFileURI(model), true)
                def given = new MatchImpl(rule)
                values.each { name, value -> given.setParameterValue(rule.getParameter(name), value) }
                [rule, resource, new EGraphImpl(resource), given]
            }
            def count(module, model, values) {
                def (rule, resource, graph, given) = load(module, model, values)
                engine.findMatches(rule, graph, given).iterator().size()
            }
            def apply(module, model, values, result) {
                def (rule, resource, graph, given) = load(module, model, values)
                engine.findMatches(rule, graph, given).toList().each { match ->
                    def application = new RuleApplicationImpl(engine, graph, rule, null)
                    application.completeMatch = match
                    assert application.execute(null)
                }
                resource.URI = URI.createFileURI(result)
                resource.save([SCHEMA_LOCATION: true])
            }
            def faults(module) {
                def root = new HenshinResourceSet().getResource(URI.createFileURI(module), true).contents[0]
                new Diagnostician(new EValidatorRegistryImpl()).validate(root).children.findAll { it.severity >= 4 }*.message
            }
            """;

    private final Script driver;

    Interpreter(Path jar) throws IOException {
        driver = new GroovyShell(new URLClassLoader(
                        new URL[] {jar.toUri().toURL()}, getClass().getClassLoader()))
                .parse(DRIVER);
        driver.run();
    }

    /** Of the module's first rule. */
    int matches(Path module, Path model, Map<String, Object> values) {
        return (Integer) driver.invokeMethod("count", new Object[] {module.toString(), model.toString(), values});
    }

    /** At each match that the model has at first. */
    void apply(Path module, Path model, Map<String, Object> values, Path result) {
        driver.invokeMethod("apply", new Object[] {module.toString(), model.toString(), values, result.toString()});
    }

    /** By the rules of Henshin's metamodel. Its own validator runs only in Eclipse. */
    List<?> faults(Path module) {
        return (List<?>) driver.invokeMethod("faults", module.toString());
    }
}
