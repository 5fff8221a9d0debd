package org.gcore.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.Test;

class EditorTest extends WorkbenchCase {
    private static StyleRange style(ITextEditor editor, String at) {
        return viewer(editor).getTextWidget().getStyleRangeAtOffset(text(editor).indexOf(at));
    }

    private static double luminance(Color colour) {
        double[] linear = IntStream.of(colour.getRed(), colour.getGreen(), colour.getBlue())
                .mapToDouble(part -> Math.pow((part / 255.0 + 0.055) / 1.055, 2.4))
                .toArray();
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05;
    }

    @Test
    void coloursTellKindsApartAndAreReadableOnLightAndDark() throws Exception {
        ITextEditor editor = open(
                "a.gcore",
                "select x.order, 'text', abs(7), $par /* note */ match (x:City)-[y {k=z}]->()-/w<_*>/->() ON db");
        List<String> words =
                List.of("select", "x.", "order", "'text", "abs", "7", "$par", "note", "City", "y {", "z}", "w<", "db");
        for (Color background : List.of(new Color(255, 255, 255), new Color(47, 47, 47))) {
            viewer(editor).getTextWidget().setBackground(background);
            eventually(() -> {
                assertEquals(
                        words.size(),
                        words.stream()
                                .map(word -> style(editor, word).foreground)
                                .distinct()
                                .count());
                for (String word : words) {
                    double ratio = luminance(style(editor, word).foreground) / luminance(background);
                    assertTrue(Math.max(ratio, 1 / ratio) >= 4.5, word + " has the contrast " + ratio);
                }
            });
        }
        assertEquals(SWT.BOLD, style(editor, "match").fontStyle);
    }

    @Test
    void aProblemComesAndGoesWhileTyping() throws Exception {
        ITextEditor editor = open("a.gcore", "SELECT city MATCH (city:City)");
        type(editor, "city ", "citty ");
        eventually(() -> assertEquals(List.of("citty"), annotated(editor, ".error")));
        assertEquals(0, project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE).length);
        editor.doSave(null);
        built();
        eventually(() -> assertEquals(List.of("citty"), annotated(editor, ".error")));
        type(editor, "citty", "city");
        type(editor, "City", "Town");
        eventually(() -> assertEquals(
                List.of(List.of(), List.of("Town")),
                List.of(annotated(editor, ".error"), annotated(editor, ".warning"))));
    }

    @Test
    void completesFromTheData() throws Exception {
        ITextEditor editor = open("a.gcore", "SELECT n MATCH (n:c¦");
        press("CTRL+SPACE");
        assertEquals(List.of("City \u2013 1 node", "Country \u2013 1 node"), choose("Country"));
        assertEquals("SELECT n MATCH (n:Country", text(editor));
    }

    @Test
    void aSnippetsFieldsAreLinked() throws Exception {
        ITextEditor editor = open("a.gcore", "LOA¦");
        press("CTRL+SPACE");
        choose("LOAD GRAPH \u2026");
        type(editor, "name", "rail");
        eventually(() -> assertEquals("LOAD GRAPH rail FROM 'graph.json';\nUSE rail;", text(editor)));
    }

    @Test
    void aQuickFixMendsAndIsOneStepToUndo() throws Exception {
        ITextEditor editor = open("a.gcore", "SELECT 1 ¦NOT IN [1]");
        press("CTRL+1");
        assertEquals(List.of("Move NOT to the front"), choose("Move"));
        assertEquals("SELECT NOT 1 IN [1]", text(editor));
        press("CTRL+Z");
        assertEquals("SELECT 1 NOT IN [1]", text(editor));
    }

    @Test
    void marksAndRenamesOneVariable() throws Exception {
        ITextEditor editor = open("a.gcore", "SELECT ¦n.n MATCH (n); SELECT n MATCH (n)");
        eventually(() -> assertEquals(List.of("n", "n"), annotated(editor, "genericeditor.text")));
        answer("Rename", "city", "OK");
        press("ALT+SHIFT+R");
        assertEquals("SELECT city.n MATCH (city); SELECT n MATCH (n)", text(editor));

        editor.selectAndReveal("SELECT city.".length(), 0);
        CompletableFuture<String> refusal = answer("Rename", null, "OK");
        press("ALT+SHIFT+R");
        assertTrue(refusal.join().contains("belong to the data"));
    }

    @Test
    void opensAndRenamesAViewAcrossFiles() throws Exception {
        write("views.gcore", "GRAPH VIEW hubs AS (CONSTRUCT ())");
        ITextEditor user = open("a.gcore", "IMPORT 'views.gcore'; hu¦bs");
        answer("Rename", "centres", "OK");
        press("ALT+SHIFT+R");
        assertEquals("IMPORT 'views.gcore'; centres", text(user));
        assertEquals("GRAPH VIEW centres AS (CONSTRUCT ())", read("views.gcore"));

        user.selectAndReveal(text(user).length() - 2, 0);
        press("F3");
        eventually(() -> assertEquals("views.gcore", page.getActiveEditor().getTitle()));
        ITextEditor views = (ITextEditor) page.getActiveEditor();
        assertEquals("centres", ((ITextSelection) views.getSelectionProvider().getSelection()).getText());
        type(views, "()", "(x) WHEN nobody");
        eventually(() -> assertEquals(List.of("'views.gcore'"), annotated(user, ".error")));
    }

    @Test
    void hovers() throws Exception {
        ITextEditor editor = open("a.gcore", "SELECT n MATCH (n:Ci¦ty)");
        viewer(editor).getTextWidget().setFocus();
        press("F2");
        eventually(() -> assertTrue(Stream.of(display.getShells())
                .flatMap(shell -> all(shell, StyledText.class).stream())
                .anyMatch(shown -> ":City\n1 node\nKeys: name (string)".equals(shown.getText()))));
        Stream.of(display.getShells())
                .filter(shell -> shell.getParent() != null && shell.isVisible())
                .forEach(shell -> shell.setVisible(false));
    }

    @Test
    void theHoverOfAProblemOffersItsFix() throws Exception {
        ITextEditor editor = open("a.gcore", "SELECT cit¦ty MATCH (city:City)");
        viewer(editor).getTextWidget().setFocus();
        press("F2");
        eventually(() -> Stream.of(display.getShells())
                .filter(shell -> shell.getParent() != null && shell.isVisible())
                .flatMap(shell -> all(shell, Link.class).stream())
                .filter(link -> link.getText().contains("Change to city"))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event()));
        assertEquals("SELECT city MATCH (city:City)", text(editor));
    }

    @Test
    void findsReferencesAndJumpsFromTheQuickOutline() throws Exception {
        write("user.gcore", "IMPORT 'views.gcore';\nhubs");
        ITextEditor views = open("views.gcore", "¦SELECT 1;\nGRAPH VIEW hubs AS (CONSTRUCT ())");
        press("CTRL+O");
        assertTrue(Stream.of(popup().getItems()).allMatch(item -> item.getImage() != null));
        assertEquals(List.of("SELECT 1", "hubs : GRAPH VIEW"), choose("hubs"));
        assertEquals("hubs", ((ITextSelection) views.getSelectionProvider().getSelection()).getText());
        window().forceActive();
        press("CTRL+SHIFT+G");
        assertEquals(List.of("views.gcore:2: GRAPH VIEW hubs AS (CONSTRUCT ())", "user.gcore:2: hubs"), choose("user"));
        assertEquals("user.gcore", page.getActiveEditor().getTitle());
    }

    @Test
    void formatsAndTogglesComments() throws Exception {
        ITextEditor editor = open("a.gcore", "select n match(n)");
        press("CTRL+SHIFT+F");
        assertEquals("SELECT n\nMATCH (n)\n", text(editor));
        editor.selectAndReveal(0, text(editor).length());
        press("CTRL+/");
        assertEquals("// SELECT n\n// MATCH (n)\n", text(editor));
        press("CTRL+/");
        assertEquals("SELECT n\nMATCH (n)\n", text(editor));
    }

    @Test
    void matchesBracketsOutsideStrings() throws Exception {
        ITextEditor editor = open("a.gcore", "SELECT lower(¦')') AS x");
        press("CTRL+SHIFT+P");
        assertEquals("SELECT lower(')'".length(), viewer(editor).getSelectedRange().x);
    }

    @Test
    void foldsAndOutlines() throws Exception {
        ITextEditor editor = open("a.gcore", "GRAPH VIEW v AS (\n  PATH p = ()-->()\n  g);\nSELECT 1");
        ProjectionViewer folding = (ProjectionViewer) viewer(editor);
        eventually(() -> {
            folding.doOperation(ProjectionViewer.COLLAPSE_ALL);
            assertEquals("GRAPH VIEW v AS (\nSELECT 1", folding.getTextWidget().getText());
        });
        ContentOutline outline = (ContentOutline) page.showView(IPageLayout.ID_OUTLINE);
        page.activate(editor);
        eventually(() -> {
            TreeItem[] items = all(outline.getCurrentPage().getControl(), Tree.class)
                    .get(0)
                    .getItems();
            assertEquals(
                    List.of("v : GRAPH VIEW", "p : PATH", "SELECT 1"),
                    List.of(items[0].getText(), items[0].getItem(0).getText(), items[1].getText()));
        });
    }
}
