/** Searches the product of a graph and the automaton of a regex. */
package org.gcore.runtime.internal.path;
