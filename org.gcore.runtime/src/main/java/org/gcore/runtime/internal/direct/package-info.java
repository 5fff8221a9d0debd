/**
 * Runs the traversals that the generator writes as loops over a graph in memory, and leaves any other to TinkerPop.
 */
package org.gcore.runtime.internal.direct;
