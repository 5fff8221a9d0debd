/** The graph in memory, which is a read-only TinkerPop provider, and fetching from other providers. */
package org.gcore.runtime.internal.graph;
