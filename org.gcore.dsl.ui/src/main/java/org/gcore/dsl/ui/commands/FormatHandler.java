package org.gcore.dsl.ui.commands;

import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.gcore.dsl.ide.format.Formatter;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ui.editor.Edits;
import org.gcore.dsl.ui.editor.Session;

public final class FormatHandler extends EditHandler {
    @Override
    void edit(Session session, ITextEditor editor) {
        if (session.ask(Analysis::hasSyntaxErrors).join()) {
            editor.getAdapter(IEditorStatusLine.class)
                    .setMessage(true, "A source with syntax errors is not formatted.", null);
        } else {
            Edits.apply(
                    session.document(),
                    session.ask(analysis -> Formatter.replacements(analysis.source()))
                            .join());
        }
    }
}
