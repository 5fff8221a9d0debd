/** Draws the patterns or the graph type at the caret, and turns gestures on that drawing into edits of the text. It keeps no state. */
package org.gcore.dsl.ide.diagram;
