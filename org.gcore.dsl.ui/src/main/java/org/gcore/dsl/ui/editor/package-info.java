/** The extensions of the Generic Editor, each over one editor service. */
package org.gcore.dsl.ui.editor;
