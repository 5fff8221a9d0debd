package org.gcore.dsl.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Item;
import org.gcore.dsl.model.Var;

/** A variable. It is declared by the first place that names it. */
public record Symbol(Var declaration, Kind kind) {
    public enum Kind {
        NODE("a node"),
        EDGE("an edge"),
        PATH("a path"),
        /** A property's value, or a path's cost. */
        VALUE("a value"),
        /** An alias, or a variable for the members of a list: it is whatever its expression gives. */
        COMPUTED("a value"),
        /** A column of several tables that a set operator combines. It is declared in the first. */
        COLUMN("a value");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    public String name() {
        return declaration.getName();
    }

    /** Whether only its expressions tell if it is a node, an edge, a path or a value. */
    public boolean isComputed() {
        return kind == Kind.COMPUTED || kind == Kind.COLUMN;
    }

    /** Whether it stands for new objects of a CONSTRUCT clause. */
    public boolean isNew() {
        return declaration.eContainer() instanceof ConstructElement;
    }

    /** The expression that it is an alias of, or null. */
    public Expression aliased() {
        return kind != Kind.COLUMN && declaration.eContainer() instanceof Item item ? item.getValue() : null;
    }

    public boolean isDeclaredIn(EObject part) {
        return EcoreUtil.isAncestor(part, declaration);
    }
}
