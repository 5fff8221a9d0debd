/** What an Ecore metamodel means as a graph: its labels, keys and type. It reads no file. */
package org.gcore.engine.emf;
