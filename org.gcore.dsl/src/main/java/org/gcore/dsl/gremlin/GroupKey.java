package org.gcore.dsl.gremlin;

import java.util.Map;
import org.gcore.dsl.groovy.Steps;
import org.gcore.dsl.plan.Expr;

/** {@code steps} give the key of a row; {@code parts} read each of its values out of an entry of group(). */
record GroupKey(Steps steps, Map<Expr, Term> parts) {}
