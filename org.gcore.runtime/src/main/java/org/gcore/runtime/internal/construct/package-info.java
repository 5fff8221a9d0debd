/** Builds the graph of a CONSTRUCT or of a set operation. */
package org.gcore.runtime.internal.construct;
