/** The formatter, which lays out the tokens of a parsed source. */
package org.gcore.dsl.ide.format;
