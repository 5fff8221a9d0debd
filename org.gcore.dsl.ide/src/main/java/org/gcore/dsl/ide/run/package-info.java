/** Runs the queries of an editor in a worker, a JVM that keeps their graphs, through the engine. */
package org.gcore.dsl.ide.run;
