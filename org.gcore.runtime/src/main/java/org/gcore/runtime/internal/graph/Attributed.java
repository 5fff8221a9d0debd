package org.gcore.runtime.internal.graph;

/** A node, edge or stored path with the labels and properties of G-CORE's data model. */
public interface Attributed {
    Object id();

    Attributes attributes();
}
