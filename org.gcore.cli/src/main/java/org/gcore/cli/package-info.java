/**
 * The {@code gcore} command: a class for each subcommand. It calls the compiler and the engine, and holds no language
 * logic.
 */
package org.gcore.cli;
