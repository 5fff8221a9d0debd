/**
 * Gives a compiled source its graphs, and runs its script. It uses the compiler and the runtime. Internal, like the
 * packages beneath.
 */
package org.gcore.engine;
