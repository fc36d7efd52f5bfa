package org.nmpcgraph.files.equations;

import java.util.function.DoubleBinaryOperator;

/** What a formula applies to one or two inputs: an operator, a function or a table. */
public interface Callee {
    String name();

    /** For one thread. With one input, it ignores the second. */
    DoubleBinaryOperator evaluator();
}
