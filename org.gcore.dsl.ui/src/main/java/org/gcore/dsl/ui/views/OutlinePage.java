package org.gcore.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.gcore.dsl.ide.services.Outline;
import org.gcore.dsl.ui.editor.Session;

final class OutlinePage extends ContentOutlinePage {
    private final Session session;
    private final ITextEditor editor;
    private Runnable following;

    OutlinePage(Session session, ITextEditor editor) {
        this.session = session;
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
        tree.setContentProvider(new Entries());
        tree.setLabelProvider(LabelProvider.createTextProvider(element -> {
            Outline.Entry entry = (Outline.Entry) element;
            return entry.name() + (entry.detail().isEmpty() ? "" : " : " + entry.detail());
        }));
        tree.getTree().addListener(SWT.Selection, event -> {
            if (event.item.getData() instanceof Outline.Entry entry) {
                editor.selectAndReveal(
                        entry.selection().offset(), entry.selection().length());
            }
        });
        following = session.follow(Outline::of, entries -> {
            if (!entries.equals(tree.getInput())) {
                tree.setInput(entries);
            }
        });
    }

    @Override
    public void dispose() {
        Optional.ofNullable(following).ifPresent(Runnable::run);
        super.dispose();
    }

    private static final class Entries implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return ((Outline.Entry) parent).children().toArray();
        }

        @Override
        public Object getParent(Object element) {
            return null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return getChildren(element).length > 0;
        }
    }
}
