package org.gcore.dsl.ui.views;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.part.ViewPart;
import org.gcore.dsl.ide.run.DatabaseSchemas;
import org.gcore.dsl.ide.services.GraphList;
import org.gcore.dsl.ui.Actions;
import org.gcore.dsl.ui.Activator;
import org.gcore.dsl.ui.Connections;

/** The workspace's graphs and databases. One is read when the user opens its entry. */
public final class GraphsView extends ViewPart {
    private static final int PAUSE_MILLIS = 500;
    private static final List<GraphList.Item> READING =
            List.of(new GraphList.Item(GraphList.Kind.KEY, "Reading...", "", null, List.of()));

    /** What each graph that has been opened holds, by its place. */
    private final Map<String, List<GraphList.Item>> contents = new HashMap<>();

    private final Runnable renewList = this::renewList;
    private final IResourceChangeListener onChange =
            event -> later(() -> Display.getCurrent().timerExec(PAUSE_MILLIS, renewList));
    private TreeViewer tree;
    private Display display;

    @Override
    public void createPartControl(Composite parent) {
        display = parent.getDisplay();
        tree = new TreeViewer(parent, SWT.SINGLE);
        tree.setContentProvider(new TreeContent(element -> children((GraphList.Item) element)));
        tree.setLabelProvider(Labels.of(
                tree.getControl(),
                element -> Labels.withDetail(((GraphList.Item) element).name(), ((GraphList.Item) element).detail()),
                element -> icon((GraphList.Item) element)));
        tree.getTree().addListener(SWT.Expand, event -> {
            if (event.item.getData() instanceof GraphList.Item item && item.place() != null) {
                read(item);
            }
        });
        Action remove = Actions.of("Remove", this::remove);
        remove.setEnabled(false);
        tree.addSelectionChangedListener(
                event -> remove.setEnabled(selectedConnection().isPresent()));
        Stream.of(
                        Actions.of("Add...", this::add),
                        remove,
                        Actions.of(
                                "Disconnect",
                                () -> Activator.services().queries().disconnect()))
                .forEach(getViewSite().getActionBars().getToolBarManager()::add);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(onChange, IResourceChangeEvent.POST_CHANGE);
        renewList();
    }

    private List<GraphList.Item> children(GraphList.Item item) {
        return item.place() == null ? item.children() : contents.getOrDefault(item.place(), READING);
    }

    private static String icon(GraphList.Item item) {
        return switch (item.kind()) {
            case FILE -> "gcore";
            case DATABASE -> "database";
            case NODES -> "node";
            case EDGES -> "edge";
            case PATHS -> "path";
            case KEY -> "key";
            case PROBLEM -> "problem";
        };
    }

    private void renewList() {
        Activator.services()
                .with(GraphList::of)
                .thenAccept(items -> later(() -> {
                    if (!items.equals(tree.getInput())) {
                        tree.setInput(items);
                    }
                }));
    }

    private void read(GraphList.Item graph) {
        Activator.services()
                .with(workspace -> DatabaseSchemas.contents(
                        workspace, graph.place(), Activator.services().queries()))
                .thenCompose(Function.identity())
                .thenAccept(items -> later(() -> {
                    contents.put(graph.place(), items);
                    tree.refresh(graph);
                }));
    }

    private Optional<String> selectedConnection() {
        return Optional.ofNullable(
                        (GraphList.Item) tree.getStructuredSelection().getFirstElement())
                .filter(item -> item.place() != null
                        && item.place().equals(Connections.all().get(item.name())))
                .map(GraphList.Item::name);
    }

    private void add() {
        new ConnectionDialog(getSite().getShell()).open();
        renewList();
    }

    private void remove() {
        try {
            Connections.remove(selectedConnection().orElseThrow());
            renewList();
        } catch (IOException e) {
            MessageDialog.openError(getSite().getShell(), "Remove Connection", e.getMessage());
        }
    }

    private void later(Runnable work) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!tree.getControl().isDisposed()) {
                    work.run();
                }
            });
        }
    }

    @Override
    public void setFocus() {
        tree.getControl().setFocus();
        // The preferences may have changed.
        renewList();
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(onChange);
        super.dispose();
    }
}
