package org.gcore.dsl.ui.views;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** A list that pops up over the editor. Typing narrows it, and Enter or a double click takes an entry. */
final class PickList extends PopupDialog {
    private final List<?> entries;
    private final Function<Control, ILabelProvider> labels;
    private final Consumer<Object> onPick;
    private Text filter;

    PickList(
            Shell parent,
            String title,
            List<?> entries,
            Function<Control, ILabelProvider> labels,
            Consumer<Object> onPick) {
        super(parent, SWT.RESIZE, true, false, false, false, false, title, null);
        this.entries = entries;
        this.labels = labels;
        this.onPick = onPick;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        filter = new Text(area, SWT.SEARCH);
        filter.setMessage("type filter text");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
        TableViewer list = new TableViewer(area, SWT.SINGLE | SWT.FULL_SELECTION);
        Table table = list.getTable();
        GridDataFactory.fillDefaults().hint(560, 260).grab(true, true).applyTo(table);
        ILabelProvider provider = labels.apply(table);
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(provider);
        Runnable narrow = () -> {
            String typed = filter.getText().toLowerCase(Locale.ROOT);
            list.setInput(entries.stream()
                    .filter(entry ->
                            provider.getText(entry).toLowerCase(Locale.ROOT).contains(typed))
                    .toList());
            table.setSelection(0);
        };
        narrow.run();
        filter.addListener(SWT.Modify, event -> narrow.run());
        filter.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                int next = table.getSelectionIndex() + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1);
                table.setSelection(Math.max(0, Math.min(table.getItemCount() - 1, next)));
                event.doit = false;
            }
        });
        Stream.of(filter, table)
                .forEach(control -> control.addListener(SWT.DefaultSelection, event -> {
                    Object picked = list.getStructuredSelection().getFirstElement();
                    close();
                    Optional.ofNullable(picked).ifPresent(onPick);
                }));
        return area;
    }

    @Override
    protected Control getFocusControl() {
        return filter;
    }
}
