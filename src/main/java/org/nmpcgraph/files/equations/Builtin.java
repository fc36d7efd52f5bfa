package org.nmpcgraph.files.equations;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.nmpcgraph.graph.law.LawExpression;
import org.nmpcgraph.graph.law.LawOperation;

/** The operators, and the functions that spreadsheets know by these names. */
public enum Builtin implements Callee {
    PLUS("+", 1),
    MINUS("-", 1),
    TIMES("*", 2),
    OVER("/", 2),
    POWER,
    MIN,
    MAX,
    ABS,
    SQRT,
    EXP,
    LN,
    LOG10,
    SIN,
    COS,
    TANH,
    /** Rounds down. */
    INT,
    /** Has the sign of the divisor. */
    MOD;

    final String symbol;

    /** The higher, the tighter it binds. */
    final int rank;

    Builtin() {
        this("", Integer.MAX_VALUE);
    }

    Builtin(String symbol, int rank) {
        this.symbol = symbol;
        this.rank = rank;
    }

    @Override
    public DoubleBinaryOperator evaluator() {
        return switch (this) {
            case PLUS -> Double::sum;
            case MINUS -> (first, second) -> first - second;
            case TIMES -> (first, second) -> first * second;
            case OVER -> (first, second) -> first / second;
            case LN -> LawOperation.LOG::apply;
            case INT -> (value, unused) -> Math.floor(value);
            case MOD -> (value, divisor) -> value - divisor * Math.floor(value / divisor);
            default -> LawOperation.valueOf(name())::apply;
        };
    }

    /** A user's formula, given what stands for each of its symbols. */
    static Formula translate(LawExpression expression, Function<String, Formula> symbols) {
        return expression.fold(Formula::of, symbols, (operation, inputs) -> switch (operation) {
            case NEGATE -> inputs.get(0).times(-1);
            case ADD -> new Formula.Call(PLUS, inputs);
            case SUBTRACT -> new Formula.Call(MINUS, inputs);
            case MULTIPLY -> new Formula.Call(TIMES, inputs);
            case DIVIDE -> new Formula.Call(OVER, inputs);
            case LOG -> new Formula.Call(LN, inputs);
            default -> new Formula.Call(valueOf(operation.name()), inputs);
        });
    }
}
