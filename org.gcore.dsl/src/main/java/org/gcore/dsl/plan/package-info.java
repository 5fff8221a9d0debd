/** The plan of a query, as immutable data: what lowering asks for, and the pipelines of operators that the planner makes of it. */
package org.gcore.dsl.plan;
