package org.gcore.dsl.ui.run;

import java.util.Locale;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.gcore.dsl.ide.run.Job;
import org.gcore.dsl.ui.Activator;

/** Run, Explain and Profile. Each command's id ends in the name of its task. */
public final class RunHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String name = event.getCommand().getId().substring(Activator.ID.length() + 1);
        RunShortcut.launch(HandlerUtil.getActiveEditor(event), Job.Task.valueOf(name.toUpperCase(Locale.ROOT)));
        return null;
    }
}
