/**
 * Resolves imports, and the names of variables, graphs and PATH clauses. It reads the model through {@code syntax}.
 */
package org.gcore.dsl.scoping;
