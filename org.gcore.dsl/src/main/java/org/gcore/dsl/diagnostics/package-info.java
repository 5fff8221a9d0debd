/** Sources, places in them, and what is reported there. Every stage uses it, and it uses no stage. */
package org.gcore.dsl.diagnostics;
