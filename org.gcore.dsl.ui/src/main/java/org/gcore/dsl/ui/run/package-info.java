/** Starts queries, and shows their results. */
package org.gcore.dsl.ui.run;
