/** The nature and its builder, which writes scripts and markers. */
package org.gcore.dsl.ui.build;
