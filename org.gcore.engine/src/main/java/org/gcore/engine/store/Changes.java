package org.gcore.engine.store;

import java.util.Collection;

/** What storing a graph does to the nodes, or to the edges, of a database. */
public record Changes(long added, long updated, long unchanged) {
    static Changes of(Collection<Write> writes) {
        long added = writes.stream().filter(Write::isNew).count();
        long unchanged = writes.stream()
                .filter(each -> !each.isNew() && each.values.isEmpty())
                .count();
        return new Changes(added, writes.size() - added - unchanged, unchanged);
    }
}
