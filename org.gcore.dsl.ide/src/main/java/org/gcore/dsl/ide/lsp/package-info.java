/**
 * The language server. Only this package knows the protocol; it gets its answers from {@code services} and {@code run}.
 */
package org.gcore.dsl.ide.lsp;
