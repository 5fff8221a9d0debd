/**
 * Finds the graph type of some data, and where data breaks a declared one. Both ask a {@link org.gcore.engine.schema.Census}, so
 * a file and a database are judged by the same rules. It may use {@code org.gcore.dsl.types} and the runtime's graphs.
 */
package org.gcore.engine.schema;
