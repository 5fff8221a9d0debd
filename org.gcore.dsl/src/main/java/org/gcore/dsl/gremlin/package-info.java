/**
 * The Gremlin forms of operators, expressions, searches and graphs. Each writer states the facts that its form needs, and throws
 * {@link org.gcore.dsl.gremlin.NoGremlinForm} without them; {@link org.gcore.dsl.gremlin.Cutter} divides a pipeline there. It reads
 * {@code plan} and builds the steps of {@code groovy}.
 */
package org.gcore.dsl.gremlin;
