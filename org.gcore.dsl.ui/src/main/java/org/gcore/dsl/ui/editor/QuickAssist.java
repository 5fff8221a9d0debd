package org.gcore.dsl.ui.editor;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Fix;
import org.gcore.dsl.ide.services.Problems;
import org.gcore.dsl.ide.services.QuickFixes;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ui.Activator;

/** Ctrl+1: the fixes of the problems at the caret, or else of those on its line. */
public final class QuickAssist implements IQuickAssistProcessor {
    private record Mend(Fix fix) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            Edits.apply(document, fix.replacements());
        }

        @Override
        public String getDisplayString() {
            return fix.title();
        }

        @Override
        public Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public Image getImage() {
            return null;
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        return Activator.services()
                .ask(context.getSourceViewer().getDocument(), analysis -> mends(analysis, context.getOffset()))
                .join();
    }

    private static ICompletionProposal[] mends(Analysis analysis, int caret) {
        List<Diagnostic> all = Problems.of(analysis);
        List<Diagnostic> here =
                all.stream().filter(problem -> problem.region().touches(caret)).toList();
        return (here.isEmpty()
                        ? all.stream()
                                .filter(problem -> problem.region().line()
                                        == analysis.source().line(caret))
                        : here.stream())
                .flatMap(problem -> QuickFixes.of(analysis, problem).stream())
                .map(Mend::new)
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
