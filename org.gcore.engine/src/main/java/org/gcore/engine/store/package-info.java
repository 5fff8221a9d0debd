/** Writes result graphs into a database, through any traversal source. */
package org.gcore.engine.store;
