/** The commands that change a source or a project. */
package org.gcore.dsl.ui.commands;
