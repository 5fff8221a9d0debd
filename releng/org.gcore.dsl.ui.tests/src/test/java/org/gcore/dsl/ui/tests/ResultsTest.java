package org.gcore.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ResultsTest extends WorkbenchCase {
    @AfterEach
    void closeTheView() {
        page.hideView(page.findView("org.gcore.dsl.ui.results"));
    }

    @Test
    void plainTablesShowTheQueryAtTheCaretWithItsParameter() throws Exception {
        open("a.gcore", "SELECT 1 / 0;\n¦SELECT n.name + $end AS city MATCH (n:City)");
        answer("Run G-CORE Query", "!", "OK");
        press("CTRL+CR");
        action("results", "Plain Tables").setChecked(true);
        eventually(() -> assertEquals(
                List.of("city: Paris!"),
                all(window(), Table.class).stream()
                        .filter(Table::isVisible)
                        .map(table -> table.getColumn(0).getText() + ": "
                                + table.getItem(0).getText())
                        .toList()));
    }

    @Test
    void theViewerShowsCopiesExplainsAndRecalls() throws Exception {
        preferences.clear();
        open("a.gcore", "LOAD GRAPH g FROM 'graph.json';\n¦SELECT n MATCH (n:City)");
        // The only graph that is loaded is offered.
        answer("Run G-CORE Query", null, "OK");
        run("run");
        awaitInPage("(:City Paris)");
        click("Copy");
        Clipboard clipboard = new Clipboard(display);
        eventually(() -> assertEquals("n\n(:City Paris)\n", clipboard.getContents(TextTransfer.getInstance())));
        clipboard.dispose();
        run("explain");
        awaitInPage("Gremlin");
        answer("Run G-CORE Query", null, "OK");
        run("profile");
        awaitInPage("in all: 1 row");
        Combo earlier = all(window(), Combo.class).stream()
                .filter(each -> each.getItemCount() == 3)
                .findFirst()
                .orElseThrow();
        earlier.select(2);
        earlier.notifyListeners(SWT.Selection, new Event());
        awaitInPage("(:City Paris)");
    }

    @Test
    void aGraphIsDrawn() throws Exception {
        window().setBounds(0, 0, 1360, 760);
        page.hideView(page.findViewReference(IPageLayout.ID_TASK_LIST));
        write("graph.json", Files.readString(Path.of("../../examples/rail.json")));
        open("trains.gcore", """
                // The trains that take four hours at most.
                GRAPH VIEW quick AS (
                  CONSTRUCT (a)-[t]->(b)
                  MATCH (a:City)-[t:train]->(b)
                  WHERE t.minutes <= 240);

                ¦CONSTRUCT (a)-[t]->(b)
                MATCH (a)-[t]->(b) ON quick""");
        run("run");
        awaitInPage("7 nodes");
        assertEquals(7.0, inPage("return document.querySelector('.canvas')._cyreg.cy.nodes().length"));
        screenshot("eclipse");
    }

    @Test
    void stopEndsTheWorkerAndTheNextRunGetsAnother() throws Exception {
        ITextEditor editor = open("a.gcore", "SELECT 1");
        run("run");
        eventually(() -> assertTrue(says("SELECT 1  (")));
        ProcessHandle worker = ProcessHandle.current()
                .children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .findFirst()
                .orElseThrow();
        type(editor, "1", "SUM(length(p)) MATCH ()-/2000000000 SHORTEST p<(_|_^)*>/->()");
        Duration idle = worker.info().totalCpuDuration().orElseThrow();
        run("run");
        eventually(() -> assertTrue(
                worker.info().totalCpuDuration().orElseThrow().minus(idle).toMillis() > 500));
        action("results", "Stop").run();
        eventually(() -> assertTrue(says("The query was stopped.") && !worker.isAlive()));
        viewer(editor).getDocument().set("SELECT 2");
        run("run");
        eventually(() -> assertTrue(says("SELECT 2  (")));
    }
}
