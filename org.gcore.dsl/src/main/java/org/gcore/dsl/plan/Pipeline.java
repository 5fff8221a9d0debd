package org.gcore.dsl.plan;

import java.util.List;

/** Operations on a stream of bindings. If it is {@code seeded}, outer rows are its input. */
public record Pipeline(boolean seeded, List<Operator> operators, Estimates estimates) {}
