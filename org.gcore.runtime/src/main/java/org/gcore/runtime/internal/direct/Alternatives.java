package org.gcore.runtime.internal.direct;

import java.util.Collection;
import java.util.List;

/** Gives the results of each branch in turn, or with {@code firstOnly}, those of the first that has any. */
final class Alternatives extends Pipe {
    private final Branch[] branches;
    private final Slot[] theirLabels;
    private final boolean firstOnly;
    private Object input;
    private int running;
    private boolean found;

    Alternatives(Pipe source, List<Branch> branches, Collection<Slot> theirLabels, boolean firstOnly) {
        super(source);
        this.branches = branches.toArray(Branch[]::new);
        this.theirLabels = theirLabels.toArray(Slot[]::new);
        this.firstOnly = firstOnly;
        running = this.branches.length;
    }

    @Override
    Object next() {
        while (true) {
            if (running < branches.length) {
                Object result = branches[running].next();
                if (result != END) {
                    found = true;
                    return result;
                }
                running = found && firstOnly ? branches.length : running + 1;
            }
            if (running == branches.length) {
                input = source.next();
                if (input == END) {
                    return END;
                }
                running = 0;
                found = false;
            }
            for (Slot label : theirLabels) {
                label.value = END;
            }
            branches[running].start(input);
        }
    }

    @Override
    void reset() {
        running = branches.length;
        super.reset();
    }
}
