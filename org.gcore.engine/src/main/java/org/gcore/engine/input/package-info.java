/** Reads graph files into memory. It knows nothing of queries. {@link org.gcore.engine.input.GraphFormat} lists the readers. */
package org.gcore.engine.input;
