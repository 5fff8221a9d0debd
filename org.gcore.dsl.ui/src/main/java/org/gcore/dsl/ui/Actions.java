package org.gcore.dsl.ui;

import org.eclipse.jface.action.Action;

/** Buttons for a view's tool bar. */
public final class Actions {
    private Actions() {}

    public static Action of(String label, Runnable work) {
        return new Action(label) {
            @Override
            public void run() {
                work.run();
            }
        };
    }
}
