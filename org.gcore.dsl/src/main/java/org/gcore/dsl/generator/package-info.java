/**
 * Turns a plan into a script: its header, its statements, and the calls of the runtime that follow the traversals which
 * {@code gremlin} writes. It does no I/O, but for Xtext's {@link org.gcore.dsl.generator.GCoreGenerator}.
 */
package org.gcore.dsl.generator;
