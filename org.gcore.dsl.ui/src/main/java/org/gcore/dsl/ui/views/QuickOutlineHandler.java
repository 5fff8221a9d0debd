package org.gcore.dsl.ui.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.ide.services.Outline;
import org.gcore.dsl.ui.editor.Session;

/** Ctrl+O: the outline as a list to jump from. */
public final class QuickOutlineHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        Session.of(editor).ifPresent(session -> {
            List<Outline.Entry> entries =
                    flattened(session.ask(Outline::of).join()).toList();
            new PickList(editor.getSite().getShell(), "Outline", entries, Labels::ofOutline, picked -> {
                        Region name = ((Outline.Entry) picked).selection();
                        ((ITextEditor) editor).selectAndReveal(name.offset(), name.length());
                    })
                    .open();
        });
        return null;
    }

    private static Stream<Outline.Entry> flattened(List<Outline.Entry> entries) {
        return entries.stream().flatMap(entry -> Stream.concat(Stream.of(entry), flattened(entry.children())));
    }
}
