package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.gcore.dsl.GCoreStandaloneSetup;
import org.junit.jupiter.api.Test;

/** Tools that load a source as a plain Xtext resource get the compiler's diagnostics. */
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
}
