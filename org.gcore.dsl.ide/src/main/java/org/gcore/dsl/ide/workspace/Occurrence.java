package org.gcore.dsl.ide.workspace;

import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.engine.SourceTree;

/**
 * A name in a source.
 *
 * @param object the part of the model that holds it
 * @param definition where its name is first given; null for what the sources do not define
 */
public record Occurrence(Role role, String name, Region region, EObject object, Region definition) {
    public enum Role {
        NODE,
        EDGE,
        PATH,
        VALUE,
        LABEL,
        KEY,
        GRAPH,
        PATH_CLAUSE,
        FUNCTION,
        PARAMETER,
        /** The string of an IMPORT or LOAD GRAPH. */
        FILE;

        public static Role of(Symbol symbol) {
            return symbol == null || symbol.isComputed()
                    ? VALUE
                    : valueOf(symbol.kind().name());
        }
    }

    public boolean declares() {
        return region.equals(definition);
    }

    /** Whether the two name the same thing, also from different analyses. */
    public boolean isSame(Occurrence other) {
        if (role != other.role || !name.equals(other.name) || definition == null || other.definition == null) {
            return role == other.role && name.equals(other.name) && definition == other.definition;
        }
        String file = definition.source().name();
        String otherFile = other.definition.source().name();
        return definition.offset() == other.definition.offset()
                && (file.equals(otherFile)
                        || SourceTree.identity(definition.source())
                                .equals(SourceTree.identity(other.definition.source())));
    }
}
