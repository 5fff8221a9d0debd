/**
 * Decides the order of a match, and where each condition is tested. It turns the blocks and tables of {@code plan} into its
 * pipelines and routes, reads facts and counts from {@code types}, and writes no Gremlin.
 */
package org.gcore.dsl.planner;
