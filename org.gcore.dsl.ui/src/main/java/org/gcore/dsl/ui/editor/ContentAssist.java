package org.gcore.dsl.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContextInformation;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.gcore.dsl.ide.services.Completion;
import org.gcore.dsl.ide.services.Signatures;
import org.gcore.dsl.ui.Activator;

public final class ContentAssist implements IContentAssistProcessor {
    /** Labels and keys come from the data, and the default control would read them as HTML. */
    static final IInformationControlCreator PLAIN_TEXT =
            parent -> new DefaultInformationControl(parent, (String) null, null);

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int caret) {
        Completion.Proposals proposals = Activator.services()
                .ask(viewer.getDocument(), analysis -> Completion.at(analysis, caret))
                .join();
        return proposals.all().stream()
                .map(proposal -> new Insertion(proposal, proposals.replaced(), caret))
                .filter(insertion -> insertion.validate(viewer.getDocument(), caret, null))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int caret) {
        return signature(viewer, caret).stream()
                .map(text -> new ContextInformation(text, text))
                .toArray(IContextInformation[]::new);
    }

    private static Optional<String> signature(ITextViewer viewer, int caret) {
        return Activator.services()
                .ask(viewer.getDocument(), analysis -> Signatures.at(analysis, caret))
                .join()
                .map(call -> call.manual().signature());
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        // ProposalKeys opens the list after a sign.
        return null;
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return new IContextInformationValidator() {
            private ITextViewer viewer;
            private String shown;

            @Override
            public void install(IContextInformation information, ITextViewer textViewer, int offset) {
                viewer = textViewer;
                shown = information.getInformationDisplayString();
            }

            @Override
            public boolean isContextInformationValid(int caret) {
                return signature(viewer, caret).equals(Optional.of(shown));
            }
        };
    }
}
