package org.gcore.dsl.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.custom.StyleRange;
import org.gcore.dsl.ide.Language;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.syntax.Tokens;

/** Colours tokens at once, and names by what they are when the analysis has come. */
public final class Colouring extends PresentationReconciler
        implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
    private record Name(int length, Palette colour) {}

    private ITextViewer viewer;
    private IDocument document;
    private Runnable following;
    private boolean dark;

    /** By offset. Between two analyses they move with the text. */
    private Map<Integer, Name> names = Map.of();

    public Colouring() {
        setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer textViewer) {
        viewer = textViewer;
        dark = Palette.isDark(viewer.getTextWidget());
        super.install(viewer);
        following = Session.of(viewer).follow(Colouring::names, this::show);
        // A change of theme sends no event to a reconciler, but it does repaint.
        viewer.getTextWidget().addPaintListener(event -> {
            if (dark != Palette.isDark(viewer.getTextWidget())) {
                dark = !dark;
                viewer.invalidateTextPresentation();
            }
        });
    }

    @Override
    public void uninstall() {
        following.run();
        setDocument(null);
        super.uninstall();
    }

    private static Map<Integer, Name> names(Analysis analysis) {
        return analysis.model().occurrences().stream()
                .collect(Collectors.toMap(
                        name -> name.region().offset(),
                        name -> new Name(name.region().length(), Palette.of(name.role()))));
    }

    private void show(Map<Integer, Name> fresh) {
        names = fresh;
        viewer.invalidateTextPresentation();
    }

    @Override
    public void setDocument(IDocument shown) {
        if (shown != document) {
            Optional.ofNullable(document).ifPresent(old -> old.removeDocumentListener(this));
            Optional.ofNullable(shown).ifPresent(fresh -> fresh.addDocumentListener(this));
            names = Map.of();
            document = shown;
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        Map<Integer, Name> moved = new HashMap<>();
        names.forEach((offset, name) -> {
            if (offset + name.length <= event.getOffset()) {
                moved.put(offset, name);
            } else if (offset >= event.getOffset() + event.getLength()) {
                moved.put(offset + inserted(event) - event.getLength(), name);
            }
        });
        names = moved;
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        // The names have moved already, before the viewer repaints.
    }

    private static int inserted(DocumentEvent event) {
        return event.getText() == null ? 0 : event.getText().length();
    }

    /** The lines of the change. Where it opens a string or comment, the next analysis repaints the rest. */
    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        try {
            int start = document.getLineInformationOfOffset(event.getOffset()).getOffset();
            IRegion last = document.getLineInformationOfOffset(event.getOffset() + inserted(event));
            return new org.eclipse.jface.text.Region(start, last.getOffset() + last.getLength() - start);
        } catch (BadLocationException e) {
            return partition;
        }
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        int end = damage.getOffset() + damage.getLength();
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        for (Tokens.Item token : Language.TOKENS.withComments(document.get())) {
            Name name = names.get(token.offset());
            Palette colour = name != null && name.length == token.text().length() ? name.colour : Palette.of(token);
            int from = Math.max(token.offset(), damage.getOffset());
            int to = Math.min(token.end(), end);
            if (colour != null && from < to) {
                presentation.addStyleRange(colour.style(from, to - from, dark));
            }
        }
    }
}
