package org.gcore.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

class ViewsTest extends WorkbenchCase {
    private Shell window() {
        return page.getWorkbenchWindow().getShell();
    }

    private boolean says(String text) {
        return all(window(), Text.class).stream()
                        .anyMatch(each -> each.getText().contains(text))
                || all(window(), StyledText.class).stream()
                        .anyMatch(each -> each.getText().contains(text));
    }

    @Test
    void theGremlinViewFollowsTheEditor() throws Exception {
        ITextEditor first = open("a.gcore", "SELECT n MATCH (n:City)");
        IViewPart view = page.showView("org.gcore.dsl.ui.gremlin");
        type(first, "City", "Typed");
        eventually(() -> assertTrue(says("hasLabel('Typed')")));
        open("b.gcore", "SELECT n MATCH (n:Country)");
        eventually(() -> assertTrue(says("hasLabel('Country')") && !says("hasLabel('Typed')")));
        page.hideView(view);
    }

    @Test
    void runsTheQueryAtTheCaretAndAsksForItsParameter() throws Exception {
        open("a.gcore", "SELECT 1 / 0;\n¦SELECT n.name + $end AS city MATCH (n:City)");
        answer("Run G-CORE Query", "!", "OK");
        press("CTRL+CR");
        eventually(() -> assertEquals(
                List.of("city: Paris!"),
                all(window(), Table.class).stream()
                        .filter(Table::isVisible)
                        .map(table -> table.getColumn(0).getText() + ": "
                                + table.getItem(0).getText())
                        .toList()));
    }

    @Test
    void runAsRunsAFileAndNamesAFailure() throws Exception {
        IFile source = write("a.gcore", "SELECT 1;\nSELECT 1 / 0");
        IConfigurationElement entry = Stream.of(Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.eclipse.debug.ui.launchShortcuts"))
                .filter(each -> "G-CORE Query".equals(each.getAttribute("label")))
                .findFirst()
                .orElseThrow();
        ((ILaunchShortcut) entry.createExecutableExtension("class")).launch(new StructuredSelection(source), "run");
        eventually(() -> assertTrue(says("a.gcore:2:") && says("division by zero")));
    }

    @Test
    void aDatabasesSchemaIsReadOnRequest() throws Exception {
        write(
                "g.xml",
                "<graphml><key id='labelV' for='node' attr.name='labelV' attr.type='string'/><graph><node id='1'><data key='labelV'>Stored</data></node></graph></graphml>");
        write(
                "g.properties",
                "gremlin.graph=org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph\ngremlin.tinkergraph.graphFormat=graphml\ngremlin.tinkergraph.graphLocation="
                        + project.getFile("g.xml").getLocation());
        ITextEditor editor = open("a.gcore", "LOAD GRAPH db FROM 'g.properties'; SELECT n MATCH (n:Stord) ON db");
        assertEquals(List.of(), markers());
        CompletableFuture<String> told = answer("Database Schemas", null, "OK");
        workbench.getService(IHandlerService.class).executeCommand("org.gcore.dsl.ui.readSchemas", null);
        eventually(() -> assertEquals(List.of("Stord"), annotated(editor, ".warning")));
        eventually(() -> assertTrue(told.getNow("").contains("Read the labels")));
    }

    @Test
    void writesAGraphsTypeWhichThenChecksPatterns() throws Exception {
        write("nodes.csv", "~id,~label,code:string\n1,airport,AUS\n2,country,US\n");
        write("edges.csv", "~id,~from,~to,~label\n3,2,1,contains\n");
        ITextEditor editor =
                open("a.gcore", "LOAD GRAPH air FROM '.';\nSELECT a MATCH (a:airport)-[:contains]->(:country) ON air");
        workbench.getService(IHandlerService.class).executeCommand("org.gcore.dsl.ui.writeType", null);
        eventually(() -> assertTrue(text(editor).startsWith("""
                GRAPH TYPE OF air (
                  (:airport {code STRING UNIQUE}) COUNT 1,
                  (:country {code STRING UNIQUE}) COUNT 1,
                  (:country)-[:contains]->(:airport) UNIQUE SOURCE UNIQUE TARGET COUNT 1);

                LOAD GRAPH"""), text(editor)));
        type(editor, "LOAD GRAPH air FROM '.';", "");
        eventually(() -> assertEquals(List.of("-[:contains]->"), annotated(editor, ".warning")));
    }

    @Test
    void stopEndsTheProcess() throws Exception {
        open("a.gcore", "SELECT SUM(length(p)) MATCH ()-/2000000000 SHORTEST p<(_|_^)*>/->()");
        press("CTRL+CR");
        assertEquals(1, ProcessHandle.current().children().count());
        IContributionItem stop = page.findView("org.gcore.dsl.ui.results")
                .getViewSite()
                .getActionBars()
                .getToolBarManager()
                .getItems()[0];
        ((ActionContributionItem) stop).getAction().run();
        assertTrue(says("The query was stopped."));
        assertEquals(0, ProcessHandle.current().children().count());
    }

    @Test
    void theWizardMakesAProjectThatRuns() throws Exception {
        preferences.clear();
        IWorkbenchWizard wizard = workbench
                .getNewWizardRegistry()
                .findWizard("org.gcore.dsl.ui.newProject")
                .createWizard();
        wizard.init(workbench, StructuredSelection.EMPTY);
        answer("New G-CORE Project", "rail", "Finish");
        new WizardDialog(window(), wizard).open();
        project = project.getWorkspace().getRoot().getProject("rail");
        eventually(() -> assertTrue(project.getFile("tour.groovy").isDerived()));
        assertEquals("nearby.gcore", page.getActiveEditor().getTitle());
        assertTrue(
                Files.readString(project.getFile("nearby.groovy").getLocation().toPath())
                        .contains("Portable Gremlin"));
        page.activate(page.getActiveEditor());
        press("CTRL+CR");
        eventually(() -> assertTrue(says("2 rows")));
        IDE.openEditor(page, project.getFile("tour.gcore"));
        press("CTRL+CR");
        eventually(() -> assertTrue(says("7 results")));
        assertEquals(List.of(), markers());
    }
}
