/** The benchmark: its data sets, its contestants and its report. */
package org.gcore.bench;
