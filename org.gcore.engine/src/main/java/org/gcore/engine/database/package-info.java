/** Opens servers and embedded providers as traversal sources. */
package org.gcore.engine.database;
