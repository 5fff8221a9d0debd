/** What the public classes of the runtime are built on. No script may name it, or a package beneath. */
package org.gcore.runtime.internal;
