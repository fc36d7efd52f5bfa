package org.nmpcgraph.files.diagram.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.nmpcgraph.files.diagram.equation.Dialect.Kind;
import org.nmpcgraph.files.diagram.equation.Dialect.Token;

/** Parses an equation. One that it cannot follow becomes an unknown function of the names in it. */
public final class ExpressionParser {
    /** From the loosest to the tightest. */
    private static final List<Set<String>> OPERATORS = List.of(
            Set.of("and", "or"),
            Set.of("=", "<>", "<", "<=", ">", ">="),
            Set.of("+", "-"),
            Set.of("*", "/", "//", "mod"),
            Set.of("^"));

    /** Keeps the recursion over an expression within any thread's stack. */
    private static final int DEEPEST = 300;

    private final List<Token> tokens;
    private final Function<String, Key> keys;
    private int at;
    private int depth;
    private boolean failed;

    private ExpressionParser(List<Token> tokens, Function<String, Key> keys) {
        this.tokens = tokens;
        this.keys = keys;
    }

    /** {@code keys} tells which variable a written name means. */
    public static Expression parse(String equation, Dialect dialect, Function<String, Key> keys) {
        List<Token> tokens = dialect.tokens(equation);
        ExpressionParser parser = new ExpressionParser(tokens, keys);
        List<Expression> parsed = parser.list();
        if (!parser.failed && parser.at == tokens.size()) {
            return Expression.anyOf(parsed);
        }
        return Expression.call(
                "?",
                tokens.stream()
                        .filter(token -> token.kind() == Kind.NAME)
                        .<Expression>map(token -> new Expression.Name(keys.apply(token.text())))
                        .toList());
    }

    /** Items may be empty, as where a table's range was taken for a subscript. */
    private List<Expression> list() {
        List<Expression> items = new ArrayList<>();
        while (!failed && at < tokens.size() && !sees(Set.of(")"))) {
            if (!skip(",") && !skip(";")) {
                items.add(operation(0));
                failed |= at < tokens.size() && !sees(Set.of(",", ";", ")"));
            }
        }
        return items;
    }

    private Expression operation(int rank) {
        if (rank == OPERATORS.size()) {
            return operand();
        }
        int outerDepth = depth;
        Expression left = operation(rank + 1);
        while (!failed && sees(OPERATORS.get(rank))) {
            depth++;
            String operator = tokens.get(at++).text();
            left = Expression.call(operator, List.of(left, operation(rank + 1)));
        }
        depth = outerDepth;
        return left;
    }

    private Expression operand() {
        failed |= at == tokens.size() || depth > DEEPEST;
        if (failed) {
            return Expression.UNKNOWN;
        }
        Token token = tokens.get(at++);
        depth += OPERATORS.size();
        Expression operand = switch (token.kind()) {
            case NUMBER ->
                new Expression.Constant(
                        token.text().matches("(?s)[':].*") ? Double.NaN : Double.parseDouble(token.text()));
            case NAME ->
                skip("(")
                        ? new Expression.Call(keys.apply(token.text()), bracketed())
                        : new Expression.Name(keys.apply(token.text()));
            case SYMBOL -> afterSymbol(token.text());
        };
        depth -= OPERATORS.size();
        return operand;
    }

    private Expression afterSymbol(String symbol) {
        return switch (symbol) {
            case "(" -> Expression.anyOf(bracketed());
            case "+" -> operand();
            case "-" -> negated(operation(OPERATORS.size() - 1));
            case "not" -> Expression.call("not", List.of(operation(1)));
            case "if" -> choice();
            default -> {
                failed = true;
                yield Expression.UNKNOWN;
            }
        };
    }

    private static Expression negated(Expression operand) {
        return operand instanceof Expression.Constant constant
                ? new Expression.Constant(-constant.value())
                : Expression.call("*", List.of(new Expression.Constant(-1), operand));
    }

    private Expression choice() {
        Expression condition = operation(0);
        failed |= !skip("then");
        Expression ifSo = operation(0);
        Expression ifNot = skip("else") ? operation(0) : new Expression.Constant(0);
        return Expression.call("if then else", List.of(condition, ifSo, ifNot));
    }

    private List<Expression> bracketed() {
        List<Expression> items = list();
        failed |= !skip(")");
        return items;
    }

    private boolean sees(Set<String> symbols) {
        return at < tokens.size()
                && tokens.get(at).kind() == Kind.SYMBOL
                && symbols.contains(tokens.get(at).text());
    }

    private boolean skip(String symbol) {
        boolean seen = sees(Set.of(symbol));
        at += seen ? 1 : 0;
        return seen;
    }
}
