/** The values of the language: their types, equality and order. */
package org.gcore.runtime.internal.value;
