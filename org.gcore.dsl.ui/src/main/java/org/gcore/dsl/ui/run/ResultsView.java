package org.gcore.dsl.ui.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.dsl.ide.run.Job;
import org.gcore.dsl.ide.run.Outcome;
import org.gcore.dsl.ide.run.QueryProcess;
import org.gcore.dsl.ui.Activator;
import org.gcore.engine.output.Terminal;
import org.gcore.engine.output.View;

/** Runs one job at a time, and shows a table for each of its results. */
public final class ResultsView extends ViewPart {
    static final String ID = Activator.ID + ".results";

    private static final int WIDEST_COLUMN = 400;

    private final Action stop = action("Stop", this::stop);
    private final Action export = action("Export...", this::export);
    private Text status;
    private CTabFolder tabs;
    private QueryProcess process;

    private static Action action(String label, Runnable work) {
        Action action = new Action(label) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setEnabled(false);
        return action;
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        status = new Text(parent, SWT.READ_ONLY | SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(status);
        tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        Stream.of(stop, export).forEach(getViewSite().getActionBars().getToolBarManager()::add);
        say("Run As > G-CORE Query shows its results here.");
    }

    void run(Job job) {
        clear();
        try {
            process = new QueryProcess(job, Activator.classpath(), List.of());
        } catch (IOException e) {
            say("Cannot start the query: " + TextFiles.reason(e));
            return;
        }
        QueryProcess started = process;
        Display display = tabs.getDisplay();
        stop.setEnabled(true);
        say("Running...");
        started.outcome()
                .thenAccept(outcome -> display.asyncExec(() -> {
                    if (process == started) {
                        show(outcome);
                    }
                }));
    }

    void refuse(Outcome.Failure failure) {
        clear();
        say(failure.describe());
    }

    private void stop() {
        clear();
        say("The query was stopped.");
    }

    private void clear() {
        endProcess();
        stop.setEnabled(false);
        export.setEnabled(false);
        for (CTabItem tab : tabs.getItems()) {
            tab.getControl().dispose();
            tab.dispose();
        }
    }

    private void endProcess() {
        if (process != null) {
            process.close();
            process = null;
        }
    }

    private void show(Outcome outcome) {
        stop.setEnabled(false);
        export.setEnabled(!outcome.views().isEmpty());
        outcome.views().forEach(this::addTab);
        tabs.setSelection(0);
        boolean cut = outcome.views().stream()
                .anyMatch(view -> view.table().total() > view.table().rows().size());
        say(
                outcome.failure() != null
                        ? outcome.failure().describe()
                        : outcome.views().size() == 1
                                ? outcome.views().get(0).title()
                                : outcome.views().size() + " results");
        outcome.warnings().forEach(warning -> say(status.getText() + "\n" + warning));
        if (cut) {
            say(status.getText() + "\nOnly the first rows are shown; Export writes them all.");
        }
    }

    private void addTab(View view) {
        Table table = new Table(tabs, SWT.FULL_SELECTION | SWT.MULTI);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        view.table()
                .columns()
                .forEach(name -> new TableColumn(table, SWT.LEFT)
                        .setText(LegacyActionTools.escapeMnemonics(Terminal.safe(name))));
        for (List<String> row : view.table().rows()) {
            new TableItem(table, SWT.NONE)
                    .setText(row.stream()
                            .map(cell -> cell == null ? "" : Terminal.safe(cell))
                            .toArray(String[]::new));
        }
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(Math.min(WIDEST_COLUMN, column.getWidth()));
        }
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(tabs.getItemCount() + ": " + view.summary());
        tab.setToolTipText(LegacyActionTools.escapeMnemonics(view.title()));
        tab.setControl(table);
    }

    private void export() {
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setFilterExtensions(new String[] {"*.csv", "*.json"});
        dialog.setFileName("result.csv");
        dialog.setOverwrite(true);
        String name = dialog.open();
        try {
            if (name != null) {
                process.export(
                        tabs.getSelectionIndex(),
                        name.toLowerCase(Locale.ROOT).endsWith(".json") ? "json" : "csv",
                        Path.of(name));
            }
        } catch (IOException e) {
            MessageDialog.openError(
                    getSite().getShell(), "Export", "Cannot write " + name + ": " + TextFiles.reason(e));
        }
    }

    private void say(String message) {
        status.setText(message);
        status.requestLayout();
    }

    @Override
    public void setFocus() {
        tabs.setFocus();
    }

    @Override
    public void dispose() {
        endProcess();
        super.dispose();
    }
}
