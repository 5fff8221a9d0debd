package org.gcore.dsl.ui.run;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.gcore.engine.output.Terminal;
import org.gcore.engine.output.View;

/** Results as native tables, for where there is no browser. A graph has a row for each object. */
final class PlainResults {
    static final int MOST_ROWS = 1000;

    private static final int WIDEST_COLUMN = 400;

    private final CTabFolder tabs;

    PlainResults(Composite parent) {
        tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    }

    Control control() {
        return tabs;
    }

    /** The position of the result that is in front. */
    int selected() {
        return tabs.getSelectionIndex();
    }

    /** {@code report} may be null. */
    void show(List<View> views, String report) {
        for (CTabItem tab : tabs.getItems()) {
            tab.getControl().dispose();
            tab.dispose();
        }
        views.forEach(this::addTab);
        if (report != null) {
            Text text = new Text(tabs, SWT.READ_ONLY | SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
            text.setFont(JFaceResources.getTextFont());
            text.setText(report);
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText("Plan");
            tab.setControl(text);
        }
        tabs.setSelection(0);
    }

    private void addTab(View view) {
        Table table = new Table(tabs, SWT.FULL_SELECTION | SWT.MULTI);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        view.table()
                .columns()
                .forEach(name -> new TableColumn(table, SWT.LEFT)
                        .setText(LegacyActionTools.escapeMnemonics(Terminal.safe(name))));
        for (List<String> row : view.table().rows().stream().limit(MOST_ROWS).toList()) {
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
}
