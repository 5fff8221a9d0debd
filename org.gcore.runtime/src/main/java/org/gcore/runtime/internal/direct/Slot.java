package org.gcore.runtime.internal.direct;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gcore.runtime.internal.Lazy;

/** What a label stands for in the row that the pipes are at. */
final class Slot {
    Object value = Pipe.END;

    /** How many steps read it, of those built so far. */
    int readers;

    /** Of the given slots, those that steps read which are built after now. To be asked once all are built. */
    static Supplier<Slot[]> readLater(Collection<Slot> slots) {
        List<Slot> all = List.copyOf(slots);
        int[] before = all.stream().mapToInt(slot -> slot.readers).toArray();
        return Lazy.once(() -> IntStream.range(0, before.length)
                .filter(i -> all.get(i).readers > before[i])
                .mapToObj(all::get)
                .toArray(Slot[]::new));
    }
}
