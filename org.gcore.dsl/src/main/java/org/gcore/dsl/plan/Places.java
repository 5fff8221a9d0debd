package org.gcore.dsl.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gcore.dsl.diagnostics.Region;

/** Where the parts of a plan are written, for an error that is found after planning. */
public final class Places {
    private final Map<Object, List<Region>> regions = new HashMap<>();

    /** A part is a variable, a graph, a leaf of an expression, or the {@code place} that the plan has for something. */
    public void add(Object part, Region region) {
        regions.computeIfAbsent(part, absent -> new ArrayList<>(1)).add(region);
    }

    /** Of several places, the first within the statement; with none, the statement's start. */
    public Region of(Object part, Region statement) {
        List<Region> all = regions.getOrDefault(key(part), List.of());
        return all.stream()
                .filter(each -> each.source() == statement.source() && statement.touches(each.offset()))
                .findFirst()
                .or(() -> all.stream().findFirst())
                .orElse(new Region(statement.source(), statement.offset(), 1));
    }

    private static Object key(Object part) {
        if (part instanceof Expr.Call call) {
            return call.place() != null ? call.place() : key(call.operands().get(0));
        } else if (part instanceof Expr.Apply apply) {
            return apply.operands().isEmpty() ? apply : key(apply.operands().get(0));
        } else if (part instanceof Expr.Comprehension each) {
            return key(each.list());
        } else if (part instanceof Expr.Subquery subquery) {
            return subquery.place();
        }
        return part instanceof Expr.Ref ref ? ref.variable() : part instanceof Expr.HasNode ? null : part;
    }
}
