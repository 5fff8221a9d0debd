package org.gcore.dsl.ui.run;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

public final class RunHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        new RunShortcut().launch(HandlerUtil.getActiveEditor(event), "run");
        return null;
    }
}
