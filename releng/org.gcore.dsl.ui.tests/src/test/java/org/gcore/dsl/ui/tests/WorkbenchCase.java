package org.gcore.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;

/** Drives the real workbench, on its UI thread. Each test has a project with the nature and a graph. In a text, ¦ marks the caret. */
abstract class WorkbenchCase {
    static final String NATURE = "org.gcore.dsl.ui.nature";
    static final String GRAPH = """
            {"nodes": [{"id": 1, "labels": ["City"], "properties": {"name": "Paris"}}, {"id": 2, "labels": ["Country"]}],
             "edges": [{"id": 3, "from": 1, "to": 2, "labels": ["in"]}]}""";

    private static final long PATIENCE_MILLIS = 60_000;

    final IWorkbench workbench = PlatformUI.getWorkbench();
    final IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
    final Display display = workbench.getDisplay();
    final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.gcore.dsl.ui");
    IProject project;

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);

    /** A dialog that nobody expects would hold up all tests. It fails its own instead. */
    private final Runnable closeDialogs = () -> Stream.of(display.getShells())
            .filter(shell -> shell.isVisible() && (shell.getStyle() & SWT.APPLICATION_MODAL) != 0)
            .forEach(dialog -> {
                logged.add(Status.error(
                        all(dialog, Label.class).stream().map(Label::getText).collect(Collectors.joining())));
                dialog.close();
            });

    @BeforeEach
    void createProject() throws Exception {
        workbench.getIntroManager().closeIntro(workbench.getIntroManager().getIntro());
        page.getWorkbenchWindow().getShell().forceActive();
        Platform.addLogListener(log);
        display.timerExec((int) PATIENCE_MILLIS * 2, closeDialogs);
        project = newProject("a project", NATURE);
        write("graph.json", GRAPH);
        preferences.put("defaultGraph", "graph.json");
    }

    @AfterEach
    void deleteProjects() throws Exception {
        display.timerExec(-1, closeDialogs);
        page.closeAllEditors(false);
        built();
        for (IProject each : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            each.delete(true, true, null);
        }
        preferences.clear();
        Platform.removeLogListener(log);
        assertEquals(
                List.of(),
                logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList());
    }

    static IProject newProject(String name, String... natures) throws CoreException {
        IProject made = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        made.create(null);
        made.open(null);
        IProjectDescription description = made.getDescription();
        description.setNatureIds(natures);
        made.setDescription(description, null);
        return made;
    }

    IFile write(String name, String text) throws CoreException {
        return write(project.getFile(name), text.getBytes(StandardCharsets.UTF_8));
    }

    static IFile write(IFile file, byte[] bytes) throws CoreException {
        if (file.exists()) {
            file.setContents(new ByteArrayInputStream(bytes), true, false, null);
        } else {
            file.create(new ByteArrayInputStream(bytes), true, null);
        }
        return file;
    }

    List<String> markers() throws CoreException {
        return Stream.of(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                .map(marker -> marker.getAttribute(IMarker.CHAR_START, -1) + "-"
                        + marker.getAttribute(IMarker.CHAR_END, -1) + " " + marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    String read(String name) throws IOException {
        return Files.readString(project.getFile(name).getLocation().toPath());
    }

    ITextEditor open(String name, String marked) throws Exception {
        ITextEditor editor = (ITextEditor) IDE.openEditor(page, write(name, marked.replace("¦", "")));
        editor.selectAndReveal(Math.max(0, marked.indexOf('¦')), 0);
        built();
        return editor;
    }

    static ISourceViewer viewer(ITextEditor editor) {
        return (ISourceViewer) editor.getAdapter(ITextOperationTarget.class);
    }

    static String text(ITextEditor editor) {
        return viewer(editor).getDocument().get();
    }

    static void type(ITextEditor editor, String old, String fresh) throws BadLocationException {
        viewer(editor).getDocument().replace(text(editor).indexOf(old), old.length(), fresh);
    }

    /** The texts under the annotations whose type ends so. */
    static List<String> annotated(ITextEditor editor, String type) {
        IAnnotationModel model = viewer(editor).getAnnotationModel();
        List<Annotation> all = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(all::add);
        return all.stream()
                .filter(each -> each.getType().endsWith(type) && !each.isMarkedDeleted())
                .map(model::getPosition)
                .sorted(Comparator.comparingInt(Position::getOffset))
                .map(place -> text(editor).substring(place.offset, place.offset + place.length))
                .toList();
    }

    /** Runs the command that the keys have in the active part. */
    void press(String keys) throws Exception {
        KeySequence sequence = KeySequence.getInstance(keys);
        IBindingService bindings = workbench.getService(IBindingService.class);
        eventually(() -> assertNotNull(bindings.getPerfectMatch(sequence), keys));
        workbench
                .getService(IHandlerService.class)
                .executeCommand(bindings.getPerfectMatch(sequence).getParameterizedCommand(), null);
    }

    void built() {
        eventually(() -> assertEquals(0, Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length));
    }

    void eventually(Executable check) {
        for (long deadline = System.currentTimeMillis() + PATIENCE_MILLIS; ; LockSupport.parkNanos(10_000_000)) {
            while (display.readAndDispatch()) {
                Thread.onSpinWait();
            }
            try {
                check.execute();
                return;
            } catch (Throwable failure) {
                if (System.currentTimeMillis() > deadline) {
                    throw new AssertionError(failure.toString(), failure);
                }
            }
        }
    }

    static <W> List<W> all(Control root, Class<W> type) {
        List<W> found = new ArrayList<>(type.isInstance(root) ? List.of(type.cast(root)) : List.of());
        if (root instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    /** When a dialog of that title opens, fills in its fields, which tabs separate in the input, and presses a button. Gives what the dialog said. */
    CompletableFuture<String> answer(String title, String input, String button) {
        CompletableFuture<String> said = new CompletableFuture<>();
        display.timerExec(50, new Runnable() {
            @Override
            public void run() {
                Shell dialog = Stream.of(display.getShells())
                        .filter(shell -> shell.isVisible() && title.equals(shell.getText()))
                        .findFirst()
                        .orElse(null);
                Button pressed = dialog == null
                        ? null
                        : all(dialog, Button.class).stream()
                                .filter(each -> button.equals(each.getText().replace("&", "")))
                                .findFirst()
                                .orElse(null);
                if (pressed == null) {
                    display.timerExec(50, this);
                    return;
                }
                Iterator<Text> fields = all(dialog, Text.class).stream()
                        .filter(Text::getEditable)
                        .iterator();
                Stream.ofNullable(input)
                        .flatMap(typed -> Stream.of(typed.split("\t")))
                        .forEach(value -> fields.next().setText(value));
                String labels =
                        all(dialog, Label.class).stream().map(Label::getText).collect(Collectors.joining());
                pressed.notifyListeners(SWT.Selection, new Event());
                said.complete(labels);
            }
        });
        return said;
    }

    /** The list that has popped up. */
    Table popup() {
        return Stream.of(display.getShells())
                .filter(shell -> shell.isVisible() && shell.getParent() != null)
                .flatMap(shell -> all(shell, Table.class).stream())
                .findFirst()
                .orElseThrow();
    }

    /** Takes an entry of the list that pops up, and gives all of them. */
    List<String> choose(String start) {
        List<String> entries = new ArrayList<>();
        eventually(() -> {
            Table list = popup();
            entries.clear();
            Stream.of(list.getItems()).forEach(item -> entries.add(item.getText()));
            list.setSelection(IntStream.range(0, entries.size())
                    .filter(i -> entries.get(i).startsWith(start))
                    .findFirst()
                    .orElseThrow());
            list.notifyListeners(SWT.DefaultSelection, new Event());
        });
        return entries;
    }

    /** In the browser that is shown. */
    Object inPage(String script) {
        List<Browser> browsers = all(window(), Browser.class);
        assumeFalse(browsers.isEmpty() && System.getenv("CI") == null, "this needs WebKitGTK");
        return browsers.stream()
                .filter(Browser::isVisible)
                .findFirst()
                .orElse(browsers.get(0))
                .evaluate(script);
    }

    void awaitInPage(String text) {
        inPage("return 0");
        eventually(() -> assertTrue(
                inPage("return document.body.innerText") instanceof String shown && shown.contains(text), text));
    }

    void click(String label) {
        inPage("[...document.querySelectorAll('button')].find((each) => each.textContent === '" + label + "').click()");
    }

    void run(String command) throws Exception {
        page.activate(page.getActiveEditor());
        workbench.getService(IHandlerService.class).executeCommand("org.gcore.dsl.ui." + command, null);
    }

    Shell window() {
        return page.getWorkbenchWindow().getShell();
    }

    boolean says(String text) {
        return Stream.concat(
                        all(window(), Text.class).stream().map(Text::getText),
                        all(window(), StyledText.class).stream().map(StyledText::getText))
                .anyMatch(each -> each.contains(text));
    }

    /** A button of a view's tool bar. */
    IAction action(String view, String label) {
        return Stream.of(page.findView("org.gcore.dsl.ui." + view)
                        .getViewSite()
                        .getActionBars()
                        .getToolBarManager()
                        .getItems())
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> label.equals(action.getText()))
                .findFirst()
                .orElseThrow();
    }

    void pause(long millis) {
        long end = System.currentTimeMillis() + millis;
        eventually(() -> assertTrue(System.currentTimeMillis() > end));
    }

    /** To {@code target/screenshots}. */
    void screenshot(String name) throws IOException {
        pause(2000);
        Rectangle bounds = display.map(window(), null, window().getClientArea());
        Image image = new Image(display, bounds.width, bounds.height);
        GC screen = new GC(display);
        screen.copyArea(image, bounds.x, bounds.y);
        ImageLoader file = new ImageLoader();
        file.data = new ImageData[] {image.getImageData()};
        file.save(
                Files.createDirectories(Path.of("target/screenshots"))
                        .resolve(name + ".png")
                        .toString(),
                SWT.IMAGE_PNG);
        screen.dispose();
        image.dispose();
    }
}
