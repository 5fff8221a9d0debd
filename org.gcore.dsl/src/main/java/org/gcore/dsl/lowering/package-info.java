/** Turns a valid model into the blocks, tables and expressions of {@code plan}, and has {@code planner} order them. */
package org.gcore.dsl.lowering;
