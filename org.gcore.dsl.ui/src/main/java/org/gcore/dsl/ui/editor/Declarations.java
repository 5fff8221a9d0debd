package org.gcore.dsl.ui.editor;

import java.nio.file.Files;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.ide.services.Navigation;
import org.gcore.dsl.ui.Activator;
import org.gcore.dsl.ui.Resources;
import org.gcore.engine.SourceTree;

/** Ctrl+click and F3. The platform asks this in every text editor. */
public final class Declarations extends AbstractHyperlinkDetector {
    private record Link(IRegion region, Region target) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return region;
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            Resources.reveal(target.source().name(), target.offset(), target.length());
        }
    }

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean canShowSeveral) {
        if (!SourceTree.isSource(Resources.pathOf(viewer.getDocument()))
                || !Files.exists(Resources.pathOf(viewer.getDocument()))) {
            return null;
        }
        return Activator.services()
                .ask(
                        viewer.getDocument(),
                        analysis -> Navigation.definition(analysis, region.getOffset())
                                .map(target -> {
                                    Region name = analysis.model()
                                            .at(region.getOffset())
                                            .orElseThrow()
                                            .region();
                                    return new IHyperlink[] {
                                        new Link(
                                                new org.eclipse.jface.text.Region(name.offset(), name.length()), target)
                                    };
                                }))
                .join()
                .orElse(null);
    }
}
