package org.gcore.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Drawing a query on an EMF model, and exporting it. */
class DiagramTest extends WorkbenchCase {
    private static final String DRAWN =
            "SELECT a.name, a2.name\nMATCH (a:Author)-[:wrote]->(b:Book)<-[:wrote]-(a2:Author)\nWHERE a <> a2";

    private ITextEditor editor;

    @BeforeEach
    void useTheLibrary() throws Exception {
        for (String name : List.of("library.ecore", "library.xmi")) {
            write(name, Files.readString(Path.of("../../examples", name)));
        }
        preferences.put("defaultGraph", "library.xmi");
    }

    @AfterEach
    void closeTheViews() {
        Stream.of("diagram", "results").forEach(view -> page.hideView(page.findView("org.gcore.dsl.ui." + view)));
    }

    /** Waits until the text has changed, and is drawn. */
    private void gesture(Runnable work) {
        String before = text(editor);
        inPage("document.querySelector('section').id = 'old'");
        work.run();
        eventually(() -> assertNotEquals(before, text(editor)));
        eventually(() -> assertEquals(false, inPage("return document.getElementById('old') !== null")));
    }

    private void set(String field, String value) {
        inPage("""
                const field = document.querySelector('[aria-label="%s"]');
                field.value = '%s';
                field.dispatchEvent(new Event('change'));""".formatted(field, value));
    }

    private void pointer(String type, String node) {
        inPage("""
                const shape = document.querySelector('.shape[aria-label="%s"]');
                const { x, y, width, height } = shape.getBoundingClientRect();
                shape.dispatchEvent(new PointerEvent('%s', { bubbles: true, clientX: x + width / 2, clientY: y + height / 2 }));""".formatted(node, type));
    }

    private void add(String label) {
        set("Label of a new node", label);
        gesture(() -> click("Add node"));
    }

    private void drag(String from, String to) {
        pointer("pointerdown", from);
        gesture(() -> pointer("pointerup", to));
    }

    private void selectName(String node) {
        pointer("click", node);
        gesture(() ->
                inPage("[...document.querySelectorAll('label')].find((each) => each.textContent === 'name').click()"));
    }

    @Test
    void drawsTwoAuthorsOfOneBookAndRunsIt() throws Exception {
        window().setBounds(0, 0, 1360, 760);
        editor = open("authors.gcore", "");
        page.showView("org.gcore.dsl.ui.diagram");
        // WebKit leaves the options of a list out of the page's text.
        eventually(() ->
                assertEquals(true, inPage("return document.querySelector('section').innerHTML.includes('Author')")));
        add("Author");
        add("Book");
        drag("a:Author", "b:Book");
        add("Author");
        drag("a2:Author", "b:Book");
        selectName("a:Author");
        selectName("a2:Author");
        pointer("click", "a:Author");
        eventually(() -> assertEquals(
                "(a:Author)", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText()));
        set("Key", "(itself)");
        set("Operator", "<>");
        set("Value", "a2");
        gesture(() -> click("Add condition"));
        assertEquals(DRAWN, text(editor));
        screenshot("eclipse-diagram");

        gesture(() -> click("Delete"));
        assertEquals("SELECT a2.name\nMATCH (b:Book)<-[:wrote]-(a2:Author)", text(editor));
        gesture(() -> click("Undo"));
        assertEquals(DRAWN, text(editor));
        gesture(() -> viewer(editor).getDocument().set(DRAWN.replace("b:Book", "b:Bok")));
        eventually(() -> assertEquals("b:Bok", inPage("return document.querySelector('.node.warning').ariaLabel")));
        viewer(editor).getDocument().set(DRAWN);

        run("run");
        awaitInPage("4 rows");
        awaitInPage("Wilhelm Grimm");
    }

    @Test
    void exportsToHenshinOrSelectsWhatItCannotExpress() throws Exception {
        editor = open("authors.gcore", DRAWN + " LIMIT 12");
        CompletableFuture<String> said = answer("Export to Henshin", null, "OK");
        run("exportHenshin");
        assertTrue(said.join().contains("Line 3: a Henshin rule cannot express LIMIT"), said.join());
        assertEquals("12", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
        type(editor, " LIMIT 12", "");
        run("exportHenshin");
        assertTrue(project.getFile("authors.henshin").exists());
        assertTrue(read("authors.henshin").contains("<type href=\"library.ecore#//Author/wrote\"/>"));
    }
}
