package org.gcore.dsl.ui.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.dsl.ide.run.Job;
import org.gcore.dsl.ide.run.Outcome;
import org.gcore.dsl.ide.run.Queries;
import org.gcore.dsl.ui.Actions;
import org.gcore.dsl.ui.Activator;
import org.gcore.dsl.ui.ViewerBrowser;
import org.gcore.engine.output.View;
import org.gcore.engine.output.ViewerPage;

/** Runs one job at a time, and shows its results or those of an earlier one. */
public final class ResultsView extends ViewPart {
    static final String ID = Activator.ID + ".results";

    private final Action stop = Actions.of("Stop", this::stop);
    private final Action export = Actions.of("Export...", () -> export(this.plain.selected(), "csv"));
    private final Action plainTables = new Action("Plain Tables", IAction.AS_CHECK_BOX) {
        @Override
        public void run() {
            show(shown);
        }
    };
    private final StackLayout stack = new StackLayout();

    /** The latest first. */
    private final List<Queries.Finished> runs = new ArrayList<>();

    private CompletableFuture<Queries.Finished> running = CompletableFuture.completedFuture(null);
    private Queries.Finished shown;
    private Text status;
    private Combo earlier;
    private PlainResults plain;
    private ViewerBrowser browser;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 2).applyTo(parent);
        status = new Text(parent, SWT.READ_ONLY | SWT.WRAP);
        GridDataFactory.fillDefaults().hint(0, SWT.DEFAULT).grab(true, false).applyTo(status);
        earlier = new Combo(parent, SWT.READ_ONLY);
        earlier.setToolTipText("Earlier results");
        earlier.addListener(SWT.Selection, event -> show(runs.get(earlier.getSelectionIndex())));
        GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(earlier);
        Composite body = new Composite(parent, SWT.NONE);
        body.setLayout(stack);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(body);
        plain = new PlainResults(body);
        browser = ViewerBrowser.ofResults(body, this::answer).orElse(null);
        plainTables.setChecked(browser == null);
        plainTables.setEnabled(browser != null);
        stop.setEnabled(false);
        Stream.of(stop, export, plainTables)
                .forEach(getViewSite().getActionBars().getToolBarManager()::add);
        say("Run As > G-CORE Query shows its results here.");
    }

    void run(Job job) {
        CompletableFuture<Queries.Finished> started =
                Activator.services().queries().run(job);
        running = started;
        Display display = status.getDisplay();
        stop.setEnabled(true);
        say("Running...");
        started.whenComplete((run, stopped) -> display.asyncExec(() -> {
            if (running == started && !status.isDisposed()) {
                stop.setEnabled(false);
                Optional.ofNullable(run).ifPresentOrElse(this::add, () -> say("The query was stopped."));
            }
        }));
    }

    void refuse(Outcome.Failure failure) {
        stop();
        running = CompletableFuture.completedFuture(null);
        stop.setEnabled(false);
        say(failure.describe());
    }

    private void stop() {
        running.cancel(true);
    }

    private void add(Queries.Finished run) {
        runs.add(0, run);
        earlier.add(
                LocalTime.now().truncatedTo(ChronoUnit.SECONDS) + "  "
                        + title(run.outcome()).replace('\n', ' '),
                0);
        if (runs.size() > Queries.KEPT_RUNS) {
            runs.remove(Queries.KEPT_RUNS);
            earlier.remove(Queries.KEPT_RUNS);
        }
        show(run);
    }

    private static String title(Outcome outcome) {
        if (outcome.failure() != null) {
            return outcome.failure().describe();
        } else if (outcome.report() != null) {
            return "Plan of " + outcome.report().lines().findFirst().orElse("").replaceFirst("^.*?:\\d+: ", "");
        }
        return outcome.views().size() == 1
                ? outcome.views().get(0).title()
                : outcome.views().size() + " results";
    }

    /** Null for none. */
    private void show(Queries.Finished run) {
        shown = run;
        List<View> views = run == null ? List.of() : run.outcome().views();
        String report = run == null ? null : run.outcome().report();
        boolean isPlain = plainTables.isChecked();
        export.setEnabled(isPlain && !views.isEmpty());
        stack.topControl = isPlain ? plain.control() : browser.control();
        stack.topControl.getParent().layout();
        if (isPlain) {
            plain.show(views, report);
        } else {
            browser.show(ViewerPage.expression(new ViewerPage.Content(views, null, null, report, null, true)));
        }
        earlier.deselectAll();
        if (run != null) {
            earlier.select(runs.indexOf(run));
            List<String> lines = new ArrayList<>(
                    List.of(String.format(Locale.ROOT, "%s  (%,d ms)", title(run.outcome()), run.millis())));
            lines.addAll(run.outcome().warnings());
            if (isPlain && views.stream().anyMatch(view -> view.table().total() > PlainResults.MOST_ROWS)) {
                lines.add("Only the first rows are shown; Export writes them all.");
            }
            status.setText(String.join("\n", lines));
        }
        status.requestLayout();
    }

    private void say(String message) {
        status.setText(message);
        show(null);
    }

    private void answer(Map<String, String> request) {
        if ("export".equals(request.get("kind"))) {
            export(Integer.parseInt(request.get("view")), request.get("format"));
        } else {
            Clipboard clipboard = new Clipboard(status.getDisplay());
            clipboard.setContents(new Object[] {request.get("text")}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    private void export(int result, String format) {
        int run = shown.number();
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setFilterExtensions("json".equals(format) ? new String[] {"*.json"} : new String[] {"*.csv", "*.json"});
        dialog.setFileName("result." + format);
        dialog.setOverwrite(true);
        String name = dialog.open();
        try {
            if (name != null) {
                String chosen = name.toLowerCase(Locale.ROOT).endsWith(".json") ? "json" : format;
                Activator.services().queries().export(run, result, chosen, Path.of(name));
            }
        } catch (IOException e) {
            MessageDialog.openError(
                    getSite().getShell(), "Export", "Cannot write " + name + ": " + TextFiles.reason(e));
        }
    }

    @Override
    public void setFocus() {
        stack.topControl.setFocus();
    }

    @Override
    public void dispose() {
        stop();
        super.dispose();
    }
}
