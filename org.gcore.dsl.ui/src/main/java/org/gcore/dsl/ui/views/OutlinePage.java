package org.gcore.dsl.ui.views;

import java.util.Optional;
import org.eclipse.jface.viewers.AbstractTreeViewer;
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
        tree.setContentProvider(new TreeContent(entry -> ((Outline.Entry) entry).children()));
        tree.setLabelProvider(Labels.ofOutline(tree.getControl()));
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
}
