package org.gcore.dsl.ui.editor;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.gcore.dsl.ide.services.Hovers;
import org.gcore.dsl.ui.Activator;

public final class NameHover implements ITextHover, ITextHoverExtension {
    private static final int LINE_LENGTH = 90;

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new org.eclipse.jface.text.Region(offset, 0);
    }

    @Override
    @Deprecated // In the interface, which has no other method for plain text.
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return Activator.services()
                .ask(viewer.getDocument(), analysis -> Hovers.at(analysis, region.getOffset()))
                .join()
                .map(info -> Stream.concat(
                                Stream.of(info.headline()),
                                info.paragraphs().stream().map(NameHover::wrapped))
                        .collect(Collectors.joining("\n")))
                .orElse(null);
    }

    private static String wrapped(String paragraph) {
        return paragraph.replaceAll("(?=.{" + LINE_LENGTH + "})(.{1," + LINE_LENGTH + "}) ", "$1\n");
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return ContentAssist.PLAIN_TEXT;
    }
}
