package org.gcore.dsl.ui.views;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.gcore.dsl.ui.editor.Session;

/** Gives a Generic Editor an outline if it shows a source. */
public final class OutlinePages implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object editor, Class<T> type) {
        return Session.of((IWorkbenchPart) editor)
                .map(session -> type.cast(new OutlinePage(session, (ITextEditor) editor)))
                .orElse(null);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
