/** Reads graph files into memory. It knows nothing of queries. */
package org.gcore.engine.input;
