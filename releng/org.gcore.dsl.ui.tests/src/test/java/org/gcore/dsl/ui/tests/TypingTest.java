package org.gcore.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** Key by key, with the default settings. */
class TypingTest extends WorkbenchCase {
    private static final long LINE_PAUSE_MILLIS = 250;

    private ITextEditor editor;

    private void start() throws Exception {
        editor = open("a.gcore", "SELECT n MATCH (n:None)");
        // The warning shows that the graph's labels are known.
        eventually(() -> assertEquals(List.of("None"), annotated(editor, ".warning")));
        viewer(editor).getDocument().set("");
        viewer(editor).getTextWidget().setFocus();
    }

    private void key(int code, char character) {
        for (int type : new int[] {SWT.KeyDown, SWT.KeyUp}) {
            Event event = new Event();
            event.keyCode = code;
            event.character = character;
            viewer(editor).getTextWidget().notifyListeners(type, event);
        }
        pause(1);
    }

    private void keys(String text) {
        text.replace('\n', SWT.CR).chars().forEach(each -> key(each, (char) each));
    }

    private void awaitProposal(String start) {
        eventually(() -> assertTrue(
                Stream.of(popup().getItems()).anyMatch(item -> item.getText().startsWith(start)), text(editor)));
    }

    @Test
    void enterEndsTheLineUnlessAnEntryWasChosen() throws Exception {
        start();
        keys("SELECT 1 MATCH (dest:");
        awaitProposal("City");
        keys("\t) WHERE dest.");
        awaitProposal("name");
        keys("name");
        awaitProposal("name");
        keys("\nORDER BY 1 DESC");
        awaitProposal("DESC");
        keys("\nLIM");
        awaitProposal("LIMIT");
        key(SWT.ARROW_DOWN, '\0');
        keys("\n");
        assertEquals("SELECT 1 MATCH (dest:City) WHERE dest.name\nORDER BY 1 DESC\nLIMIT", text(editor));
    }

    @Test
    void examplesComeOutAsTyped() throws Exception {
        start();
        // The editor indents by itself.
        List<String> lines = (Files.readString(Path.of("../../examples/nearby.gcore"))
                        + Files.readString(Path.of("../../examples/countries.gcore")))
                .lines()
                .map(String::strip)
                .toList();
        for (String line : lines) {
            keys(line);
            pause(LINE_PAUSE_MILLIS);
            keys("\n");
        }
        assertEquals(lines, text(editor).lines().toList());
    }

    @Test
    void bracketsAndQuotesCloseAndPathsAndKeysCompleteUnasked() throws Exception {
        start();
        keys("LOAD GRAPH g FROM '");
        awaitProposal("graph.json");
        keys("graph.json'; SELECT 'it''s (' MATCH (:City {");
        awaitProposal("name");
        assertEquals("LOAD GRAPH g FROM 'graph.json'; SELECT 'it''s (' MATCH (:City {})", text(editor));
        key(SWT.BS, SWT.BS);
        keys(") // (");
        assertEquals("LOAD GRAPH g FROM 'graph.json'; SELECT 'it''s (' MATCH (:City ) // (", text(editor));
    }
}
