package org.nmpcgraph.graph.law;

/** All that a formula can do. */
public enum LawOperation {
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    DIVIDE("/", 2),
    POWER("^", 2),
    NEGATE("-", 1),
    EXP("exp", 1),
    /** The natural logarithm. */
    LOG("log", 1),
    LOG10("log10", 1),
    SQRT("sqrt", 1),
    ABS("abs", 1),
    TANH("tanh", 1),
    SIN("sin", 1),
    COS("cos", 1),
    MIN("min", 2),
    MAX("max", 2);

    private final String symbol;
    private final int arity;

    LawOperation(String symbol, int arity) {
        this.symbol = symbol;
        this.arity = arity;
    }

    public String symbol() {
        return symbol;
    }

    public int arity() {
        return arity;
    }

    /** Whether it is written as a name with its arguments in brackets. */
    public boolean isFunction() {
        return symbol.length() > 1;
    }

    /** One that takes one argument ignores the second. Where it is undefined, the result is not finite. */
    public double apply(double first, double second) {
        return switch (this) {
            case ADD -> first + second;
            case SUBTRACT -> first - second;
            case MULTIPLY -> first * second;
            case DIVIDE -> first / second;
            case POWER -> Math.pow(first, second);
            case NEGATE -> -first;
            case MIN -> Math.min(first, second);
            case MAX -> Math.max(first, second);
            default -> curveAt(first);
        };
    }

    private double curveAt(double value) {
        return switch (this) {
            case EXP -> Math.exp(value);
            case LOG -> Math.log(value);
            case LOG10 -> Math.log10(value);
            case SQRT -> Math.sqrt(value);
            case ABS -> Math.abs(value);
            case TANH -> Math.tanh(value);
            case SIN -> Math.sin(value);
            default -> Math.cos(value);
        };
    }

    /** The derivative by the first argument, given the result. */
    public double slopeByFirst(double first, double second, double result) {
        return switch (this) {
            case ADD, SUBTRACT -> 1;
            case MULTIPLY -> second;
            case DIVIDE -> 1 / second;
            case POWER -> second * Math.pow(first, second - 1);
            case NEGATE -> -1;
            case MIN, MAX -> result == first ? 1 : 0;
            default -> curveSlopeAt(first, result);
        };
    }

    private double curveSlopeAt(double value, double result) {
        return switch (this) {
            case EXP -> result;
            case LOG -> 1 / value;
            case LOG10 -> 1 / (value * Math.log(10));
            case SQRT -> 0.5 / result;
            case ABS -> Math.signum(value);
            case TANH -> 1 - result * result;
            case SIN -> Math.cos(value);
            default -> -Math.sin(value);
        };
    }

    /** The same by the second argument. */
    public double slopeBySecond(double first, double second, double result) {
        return switch (this) {
            case ADD -> 1;
            case SUBTRACT -> -1;
            case MULTIPLY -> first;
            case DIVIDE -> -result / second;
            case POWER -> result * Math.log(first);
            case MIN, MAX -> result == first ? 0 : 1;
            default -> 0;
        };
    }
}
