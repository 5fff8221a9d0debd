/** The open texts, what the compiler makes of each, the types of their graphs, and the scripts beside them. */
package org.gcore.dsl.ide.workspace;
