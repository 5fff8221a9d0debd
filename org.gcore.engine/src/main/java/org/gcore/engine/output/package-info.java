/** Writes results, plans and profiles, in a class for each format. */
package org.gcore.engine.output;
