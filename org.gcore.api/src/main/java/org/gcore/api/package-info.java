/** Compiles G-CORE and runs it on a TinkerPop graph. This package stays compatible; the modules behind it are internal. */
package org.gcore.api;
