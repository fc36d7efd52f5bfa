package org.nmpcgraph.files.xmile;

import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Two formulas joined by an operator. */
record BinaryFormula(Formula left, Operator operator, Formula right) implements Formula {

    /** The higher the rank, the tighter an operator binds. */
    enum Operator {
        PLUS("+", 1),
        MINUS("-", 1),
        TIMES("*", 2),
        OVER("/", 2),
        MIN("MIN", 3),
        MAX("MAX", 3);

        private final String symbol;
        private final int rank;

        Operator(String symbol, int rank) {
            this.symbol = symbol;
            this.rank = rank;
        }
    }

    @Override
    public String text() {
        return operator == Operator.MIN || operator == Operator.MAX
                ? operator.symbol + "(" + left.text() + ", " + right.text() + ")"
                : bracketed(left, operator.rank) + " " + operator.symbol + " " + bracketed(right, operator.rank + 1);
    }

    private static String bracketed(Formula operand, int leastRank) {
        return operand instanceof BinaryFormula inner && inner.operator.rank < leastRank
                ? "(" + operand.text() + ")"
                : operand.text();
    }

    @Override
    public DoubleSupplier compile(Scope scope) {
        DoubleSupplier first = left.compile(scope);
        DoubleSupplier second = right.compile(scope);
        return switch (operator) {
            case PLUS -> () -> first.getAsDouble() + second.getAsDouble();
            case MINUS -> () -> first.getAsDouble() - second.getAsDouble();
            case TIMES -> () -> first.getAsDouble() * second.getAsDouble();
            case OVER -> () -> first.getAsDouble() / second.getAsDouble();
            case MIN -> () -> Math.min(first.getAsDouble(), second.getAsDouble());
            case MAX -> () -> Math.max(first.getAsDouble(), second.getAsDouble());
        };
    }

    @Override
    public Stream<String> names() {
        return Stream.concat(left.names(), right.names());
    }
}
