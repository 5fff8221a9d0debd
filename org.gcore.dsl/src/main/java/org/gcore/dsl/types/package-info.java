/**
 * Graph types: what a graph holds, and from that what each variable of a pattern can be. Validation, the planner and the editors
 * all ask {@link org.gcore.dsl.types.GraphTypes}. It may use {@code syntax} and {@code scoping}, and takes models with errors.
 */
package org.gcore.dsl.types;
