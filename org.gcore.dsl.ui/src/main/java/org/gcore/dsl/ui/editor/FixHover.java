package org.gcore.dsl.ui.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.gcore.dsl.diagnostics.Fix;
import org.gcore.dsl.ide.services.Problems;
import org.gcore.dsl.ide.services.QuickFixes;
import org.gcore.dsl.ui.Activator;

/** Under the message of a problem that the mouse rests on, a link for each of its fixes. */
public final class FixHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private record Offer(IDocument document, String text, List<Fix> fixes) {}

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new org.eclipse.jface.text.Region(offset, 0);
    }

    @Override
    @Deprecated // In the interface; the platform calls the other form.
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return null;
    }

    @Override
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        IDocument document = viewer.getDocument();
        String text = document.get();
        List<Fix> fixes = Activator.services()
                .ask(
                        document,
                        analysis -> Problems.of(analysis).stream()
                                .filter(problem -> problem.region().touches(region.getOffset()))
                                .flatMap(problem -> QuickFixes.of(analysis, problem).stream())
                                .toList())
                .join();
        return fixes.isEmpty() ? null : new Offer(document, text, fixes);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return Links::new;
    }

    private static final class Links extends AbstractInformationControl implements IInformationControlExtension2 {
        private Composite list;

        Links(Shell parent) {
            super(parent, false);
            create();
        }

        @Override
        protected void createContent(Composite parent) {
            list = new Composite(parent, SWT.NONE);
            list.setBackground(parent.getBackground());
            list.setBackgroundMode(SWT.INHERIT_DEFAULT);
            GridLayoutFactory.swtDefaults().applyTo(list);
        }

        @Override
        public void setInput(Object input) {
            Stream.of(list.getChildren()).forEach(Control::dispose);
            if (input instanceof Offer offer) {
                offer.fixes.forEach(fix -> addLink(offer, fix));
            }
            list.layout();
        }

        private void addLink(Offer offer, Fix fix) {
            Link link = new Link(list, SWT.NONE);
            // A title may quote a label from the data, which must not end the link.
            link.setText("<a>" + fix.title().replace("&", "&&").replaceAll("(?i)<(?=/?a\\b)", "< ") + "</a>");
            link.addListener(SWT.Selection, event -> {
                link.getShell().setVisible(false);
                if (offer.text.equals(offer.document.get())) {
                    Edits.apply(offer.document, fix.replacements());
                }
            });
        }

        @Override
        public boolean hasContents() {
            return list.getChildren().length > 0;
        }

        @Override
        public Point computeSizeHint() {
            return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        }

        @Override
        public IInformationControlCreator getInformationPresenterControlCreator() {
            return Links::new;
        }
    }
}
