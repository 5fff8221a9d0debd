/**
 * Tokens, literals, syntax errors, and questions about the model that need no names resolved. It uses only {@code
 * diagnostics}.
 */
package org.gcore.dsl.syntax;
