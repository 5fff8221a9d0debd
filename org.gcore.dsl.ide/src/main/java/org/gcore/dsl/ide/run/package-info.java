/** Runs the queries of an editor in a JVM of their own, through the engine. */
package org.gcore.dsl.ide.run;
