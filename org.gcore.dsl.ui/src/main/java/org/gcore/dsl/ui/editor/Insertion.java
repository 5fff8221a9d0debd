package org.gcore.dsl.ui.editor;

import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.ide.services.Proposal;
import org.gcore.dsl.ide.services.Snippet;
import org.gcore.dsl.ui.Activator;

/** A proposal in the list. A snippet's fields are linked, and Tab goes from one to the next. */
final class Insertion
        implements ICompletionProposal,
                ICompletionProposalExtension2,
                ICompletionProposalExtension3,
                ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final Snippet.Expansion expansion;
    private final int start;

    /** How much of the word stands behind the caret, which typing does not change. */
    private final int tail;

    private Point selection;

    Insertion(Proposal proposal, Region replaced, int caret) {
        this.proposal = proposal;
        expansion = proposal.insertion().expand();
        start = replaced.offset();
        tail = replaced.end() - caret;
    }

    @Override
    public boolean validate(IDocument document, int caret, DocumentEvent event) {
        try {
            String typed = document.get(start, caret - start).replace("`", "");
            return proposal.label().replace("`", "").regionMatches(true, 0, typed, 0, typed.length());
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
        IDocument document = viewer.getDocument();
        Snippet.Expansion text = new Snippet(
                        proposal.insertion().template().replace("\n", TextUtilities.getDefaultLineDelimiter(document)))
                .expand();
        try {
            document.replace(start, caret + tail - start, text.text());
            selection = text.fields().isEmpty() ? new Point(start + text.text().length(), 0) : link(viewer, text);
        } catch (BadLocationException e) {
            Activator.log(e);
        }
    }

    private Point link(ITextViewer viewer, Snippet.Expansion text) throws BadLocationException {
        Map<Integer, LinkedPositionGroup> groups = new TreeMap<>();
        for (Snippet.Field field : text.fields()) {
            int stop = groups.containsKey(field.number()) ? LinkedPositionGroup.NO_STOP : field.number();
            groups.computeIfAbsent(field.number(), absent -> new LinkedPositionGroup())
                    .addPosition(
                            new LinkedPosition(viewer.getDocument(), start + field.offset(), field.length(), stop));
        }
        LinkedModeModel model = new LinkedModeModel();
        for (LinkedPositionGroup group : groups.values()) {
            model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
        mode.setExitPosition(viewer, start + text.text().length(), 0, Integer.MAX_VALUE);
        mode.enter();
        return new Point(
                mode.getSelectedRegion().getOffset(), mode.getSelectedRegion().getLength());
    }

    @Override
    public void apply(IDocument document) {
        throw new UnsupportedOperationException("the platform calls the form with a viewer");
    }

    @Override
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.label())
                .append(
                        proposal.detail().isEmpty() ? "" : " \u2013 " + proposal.detail(),
                        StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public String getAdditionalProposalInfo() {
        return proposal.documentation().isEmpty() ? null : proposal.documentation();
    }

    @Override
    public IInformationControlCreator getInformationControlCreator() {
        return ContentAssist.PLAIN_TEXT;
    }

    @Override
    public CharSequence getPrefixCompletionText(IDocument document, int caret) {
        return expansion.fields().isEmpty() ? expansion.text() : null;
    }

    @Override
    public int getPrefixCompletionStart(IDocument document, int caret) {
        return start;
    }

    @Override
    public Image getImage() {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // Nothing is previewed.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // Nothing is previewed.
    }
}
