/** The Maven goal {@code gcore:compile}, on top of {@code org.gcore.api}. */
package org.gcore.maven;
