package org.gcore.dsl.ide.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.model.Item;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.Select;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;

/** What a SELECT shows of a node or edge. */
final class Columns {
    private Columns() {}

    /** The items that are one of its keys, or with an empty key the object itself. */
    static Map<Item, String> of(Select select, Figure figure, Names names) {
        Symbol symbol = names.symbol(figure.variable());
        Map<Item, String> keys = new LinkedHashMap<>();
        for (Item item : select.getItems()) {
            PropertyAccess access = item.getValue() instanceof PropertyAccess read ? read : null;
            if (symbol != null
                    && names.symbol(Syntax.variable(access == null ? item.getValue() : access.getOwner())) == symbol) {
                keys.put(item, access == null ? "" : access.getKey());
            }
        }
        return keys;
    }

    /** Adds the column, or removes it. The first key of an object takes the place of the object itself. */
    static void toggle(QueryText text, Figure figure, String key) {
        List<Item> items = text.query.getSelect().getItems();
        Map<Item, String> own = of(text.query.getSelect(), figure, text.names);
        if (own.containsValue(key)) {
            remove(text, item -> key.equals(own.get(item)));
            return;
        }
        String suffix = key.isEmpty() ? "" : "." + TokenText.asWord(key);
        Item bare = own.size() == 1 && own.containsValue("")
                ? own.keySet().iterator().next()
                : null;
        if (bare != null && bare.getAlias() == null) {
            text.insert(QueryText.end(bare), suffix);
        } else {
            String column = text.nameOf(figure) + suffix;
            int end = QueryText.end(items.get(items.size() - 1));
            text.insert(end, "," + text.spaceBefore(end, column) + column);
        }
    }

    /** A SELECT needs a column, so the last gives way to the number of matches. */
    static void remove(QueryText text, Predicate<EObject> goes) {
        List<Item> items = text.query.getSelect().getItems();
        if (items.stream().allMatch(goes)) {
            text.replace(QueryText.start(items.get(0)), QueryText.end(items.get(items.size() - 1)), "COUNT(*)");
        } else {
            text.remove(items, goes, 0);
        }
    }
}
