package org.gcore.dsl.validation;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.util.List;
import org.eclipse.xtext.resource.XtextResource;
import org.gcore.dsl.GCoreCompiler;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.model.SourceFile;

/** Hands the diagnostics of the compiler to EMF's and Xtext's validation. */
public class GCoreValidator extends AbstractGCoreValidator {
    @Inject
    private Provider<GCoreCompiler> compiler;

    @org.eclipse.xtext.validation.Check
    public void checkFile(SourceFile file) {
        XtextResource resource = (XtextResource) file.eResource();
        if (resource.getParseResult().hasSyntaxErrors()) {
            return;
        }
        List<Diagnostic> diagnostics = compiler.get().check(resource).diagnostics();
        Source source = Source.of(resource);
        for (Diagnostic found : diagnostics) {
            Region region = found.region();
            if (region.source() == source && found.isError()) {
                acceptError(
                        found.message(),
                        file,
                        region.offset(),
                        region.length(),
                        found.code().id(),
                        found.hint());
            } else if (region.source() == source) {
                acceptWarning(
                        found.message(),
                        file,
                        region.offset(),
                        region.length(),
                        found.code().id(),
                        found.hint());
            }
        }
    }
}
