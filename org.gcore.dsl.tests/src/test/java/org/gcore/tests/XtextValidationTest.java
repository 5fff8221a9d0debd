package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.gcore.dsl.GCoreStandaloneSetup;
import org.gcore.dsl.model.TargetDeclaration;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;

/** Tools that load a source as a plain Xtext resource get the compiler's diagnostics and its script. */
class XtextValidationTest {
    @Test
    void resourceValidatorReportsCodeAndRange() throws IOException {
        Injector injector = new GCoreStandaloneSetup().createInjectorAndDoEMFRegistration();
        var resource = injector.getInstance(XtextResourceSet.class).createResource(URI.createFileURI("a.gcore"));
        resource.load(new ByteArrayInputStream("SELECT nobody".getBytes(StandardCharsets.UTF_8)), Map.of());
        var issues = injector.getInstance(IResourceValidator.class).validate(resource, CheckMode.ALL, null);
        assertThat(issues)
                .extracting(issue -> issue.getCode() + " " + issue.getOffset() + " " + issue.getLength())
                .containsExactly("unknown-variable 7 6");
    }

    @Test
    void generatorWritesTheScriptThatTheCommandLineDoes() throws IOException {
        Injector injector = new GCoreStandaloneSetup().createInjectorAndDoEMFRegistration();
        Path source = Gcore.ROOT.resolve("examples/nearby.gcore");
        var resource =
                injector.getInstance(XtextResourceSet.class).getResource(URI.createFileURI(source.toString()), true);
        var files = new InMemoryFileSystemAccess();
        injector.getInstance(IGenerator2.class).doGenerate(resource, files, new GeneratorContext());
        assertThat(files.readTextFile("nearby.groovy"))
                .hasToString(Files.readString(source.resolveSibling("nearby.groovy")));
    }

    @Test
    void validatorChecksTheModelOfTheResourceAndNotItsText() throws IOException {
        Injector injector = new GCoreStandaloneSetup().createInjectorAndDoEMFRegistration();
        var resource = injector.getInstance(XtextResourceSet.class).createResource(URI.createFileURI("a.gcore"));
        resource.load(new ByteArrayInputStream("TARGET portable; SELECT 1".getBytes(StandardCharsets.UTF_8)), Map.of());
        Syntax.all(resource.getContents().get(0), TargetDeclaration.class)
                .get(0)
                .setName("other");
        assertThat(injector.getInstance(IResourceValidator.class).validate(resource, CheckMode.ALL, null))
                .extracting(issue -> issue.getCode())
                .containsExactly("bad-target");
    }
}
