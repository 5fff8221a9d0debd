/** The views that follow the active editor. */
package org.gcore.dsl.ui.views;
