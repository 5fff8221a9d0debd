/**
 * The checks of a resolved model, a class for each topic. Whatever later stages cannot handle is an error here. It may use
 * {@code syntax}, {@code scoping} and {@code types}.
 */
package org.gcore.dsl.validation;
