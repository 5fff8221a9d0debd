/** The text of a script: a model of its steps, the escaping of literals, and the layout. It knows nothing of G-CORE. */
package org.gcore.dsl.groovy;
