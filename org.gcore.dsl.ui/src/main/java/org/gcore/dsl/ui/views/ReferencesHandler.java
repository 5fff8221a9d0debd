package org.gcore.dsl.ui.views;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.ide.services.Navigation;
import org.gcore.dsl.ide.workspace.Occurrence;
import org.gcore.dsl.ui.Resources;
import org.gcore.dsl.ui.editor.Session;

/** Ctrl+Shift+G: each place of the name at the caret, also in other files, as a list to jump from. */
public final class ReferencesHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        Session.of(editor).ifPresent(session -> {
            int caret = session.caret();
            List<Region> places = session.ask(analysis -> Navigation.references(analysis, caret).stream()
                            .map(Occurrence::region)
                            .toList())
                    .join();
            String title = places.isEmpty()
                    ? "There is no name at the caret"
                    : "References to " + places.get(0).text();
            new PickList(
                            editor.getSite().getShell(),
                            title,
                            places,
                            owner -> Labels.of(owner, place -> describe((Region) place), place -> "gcore"),
                            picked -> reveal((Region) picked))
                    .open();
        });
        return null;
    }

    private static String describe(Region place) {
        return Path.of(place.source().name()).getFileName() + ":" + place.line() + ": "
                + place.source().lineText(place.line()).strip();
    }

    private static void reveal(Region place) {
        Resources.reveal(place.source().name(), place.offset(), place.length());
    }
}
