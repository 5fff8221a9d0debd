package org.gcore.dsl.ui.views;

import java.util.function.Function;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.widgets.Control;
import org.gcore.dsl.ide.services.Outline;
import org.gcore.dsl.ui.Activator;

/** The texts and icons of a tree's elements. */
final class Labels {
    private Labels() {}

    /** {@code icon} gives the name of one of the plug-in's icons. */
    static ILabelProvider of(Control owner, Function<Object, String> text, Function<Object, String> icon) {
        ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), owner);
        return LabelProvider.createTextImageProvider(text, element -> images.get(Activator.icon(icon.apply(element))));
    }

    static ILabelProvider ofOutline(Control owner) {
        return of(
                owner,
                element -> withDetail(((Outline.Entry) element).name(), ((Outline.Entry) element).detail()),
                element -> switch (((Outline.Entry) element).kind()) {
                    case IMPORT -> "import";
                    case GRAPH -> "gcore";
                    case PATH_CLAUSE -> "path";
                    case QUERY -> "query";
                });
    }

    static String withDetail(String name, String detail) {
        return name + (detail.isEmpty() ? "" : " : " + detail);
    }
}
