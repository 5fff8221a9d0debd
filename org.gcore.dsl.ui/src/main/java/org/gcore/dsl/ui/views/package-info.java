/** The views and lists that show what a source or the workspace holds. */
package org.gcore.dsl.ui.views;
