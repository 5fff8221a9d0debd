/** Where Xtext generates the parser. The classes here adapt it. */
package org.gcore.dsl.parser.antlr;
