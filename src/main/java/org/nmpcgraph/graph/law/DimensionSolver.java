package org.nmpcgraph.graph.law;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the units that symbols must have for some equations to make sense. A contradiction is passed over. */
public final class DimensionSolver {
    private final Map<String, Dimension> known;

    private DimensionSolver(Map<String, Dimension> given) {
        known = new HashMap<>(given);
    }

    /** Each equation is written as the difference of its sides. What they leave open is not in the result. */
    public static Map<String, Dimension> solve(List<LawExpression> equations, Map<String, Dimension> given) {
        DimensionSolver solver = new DimensionSolver(given);
        for (int before = -1; solver.known.size() > before; ) {
            before = solver.known.size();
            equations.forEach(equation -> solver.impose(equation, Optional.empty()));
        }
        return solver.known;
    }

    private Optional<Dimension> of(LawExpression expression) {
        if (!(expression instanceof LawExpression.Applied applied)) {
            return expression instanceof LawExpression.Symbol symbol
                    ? Optional.ofNullable(known.get(symbol.name()))
                    : Optional.of(Dimension.NONE);
        }
        return switch (applied.operation()) {
            // A number takes the unit of what it is added to, as in x + 273. Only 1 is surely a plain number.
            case ADD, SUBTRACT, NEGATE, ABS, MIN, MAX ->
                applied.arguments().stream()
                        .filter(term -> !(term instanceof LawExpression.Literal literal) || literal.value() == 1)
                        .sorted(Comparator.comparing(LawExpression.Literal.class::isInstance))
                        .flatMap(term -> of(term).stream())
                        .findFirst();
            case MULTIPLY ->
                of(applied.first()).flatMap(first -> of(applied.last()).map(first::times));
            case DIVIDE ->
                of(applied.first()).flatMap(first -> of(applied.last()).map(first::over));
            case SQRT -> of(applied.first()).map(square -> square.toThe(0.5));
            case POWER -> of(applied.first()).flatMap(base -> raised(base, applied.last(), false));
            default -> Optional.of(Dimension.NONE);
        };
    }

    private static Optional<Dimension> raised(Dimension base, LawExpression exponent, boolean backwards) {
        if (exponent.symbols().isEmpty()) {
            double power = exponent.valueWith(none -> 0);
            return Optional.of(backwards ? 1 / power : power)
                    .filter(Double::isFinite)
                    .map(base::toThe);
        }
        if (exponent instanceof LawExpression.Symbol symbol) {
            return backwards ? base.withExponent(symbol.name(), "") : base.withExponent("", symbol.name());
        }
        return Optional.of(base).filter(Dimension.NONE::equals);
    }

    private void impose(LawExpression expression, Optional<Dimension> expected) {
        if (expression instanceof LawExpression.Symbol symbol) {
            expected.ifPresent(dimension -> known.putIfAbsent(symbol.name(), dimension));
        } else if (expression instanceof LawExpression.Applied applied) {
            impose(applied.first(), ofFirst(applied, expected));
            if (applied.arguments().size() > 1) {
                impose(applied.last(), ofSecond(applied, expected));
            }
        }
    }

    private Optional<Dimension> ofFirst(LawExpression.Applied applied, Optional<Dimension> expected) {
        return switch (applied.operation()) {
            case ADD, SUBTRACT, NEGATE, ABS, MIN, MAX -> expected.or(() -> of(applied));
            case MULTIPLY -> expected.flatMap(whole -> of(applied.last()).map(whole::over));
            case DIVIDE -> expected.flatMap(whole -> of(applied.last()).map(whole::times));
            case SQRT -> expected.map(root -> root.toThe(2));
            case POWER -> expected.flatMap(whole -> raised(whole, applied.last(), true));
            default -> Optional.of(Dimension.NONE);
        };
    }

    private Optional<Dimension> ofSecond(LawExpression.Applied applied, Optional<Dimension> expected) {
        return switch (applied.operation()) {
            case MULTIPLY -> expected.flatMap(whole -> of(applied.first()).map(whole::over));
            case DIVIDE -> expected.flatMap(whole -> of(applied.first()).map(above -> above.over(whole)));
            case POWER -> Optional.of(Dimension.NONE);
            default -> expected.or(() -> of(applied));
        };
    }
}
