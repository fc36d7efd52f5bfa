package org.nmpcgraph.graph.law;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.words.Numerals;

/** A link's formula as the user wrote it, which may hold a mistake, and what is known of its constants. Immutable. */
public final class Law {
    private static final List<String> INPUTS = List.of(LawExpression.X, LawExpression.Y);
    private final String text;
    private final Map<String, Range> known;
    private @Nullable LawExpression expression;
    private @Nullable LawMistake mistake;

    /** A constant whose range is one point is given, and one with no range is learned freely. */
    public Law(String text, Map<String, Range> known) {
        this.text = text;
        this.known = Collections.unmodifiableMap(new TreeMap<>(known));
        try {
            expression = LawParser.parse(text);
        } catch (LawMistake found) {
            mistake = found;
        }
    }

    public static Law of(String text) {
        return new Law(text, Map.of());
    }

    /** A coupling or modulator with this formula, or with none. */
    public static Component put(@Nullable Law law, Component link) {
        return link instanceof Coupling coupling ? coupling.withLaw(law) : ((Operator) link).withLaw(law);
    }

    public String text() {
        return text;
    }

    /** The given and the bounded constants. */
    public Map<String, Range> known() {
        return known;
    }

    /** The tree of a formula that has no mistake. */
    public LawExpression expression() {
        return Objects.requireNonNull(expression, text);
    }

    /** What keeps it from serving a link with so many inputs. */
    public Optional<LawMistake> mistakeFor(int inputs) {
        if (expression == null) {
            return Optional.ofNullable(mistake);
        }
        List<String> symbols = expression.symbols();
        List<String> problems = new ArrayList<>();
        if (inputs == 1 && symbols.contains(LawExpression.Y)) {
            problems.add("it uses y, but a coupling has only the input x");
        }
        INPUTS.stream()
                .limit(inputs)
                .filter(input -> !symbols.contains(input))
                .forEach(input -> problems.add("it does not use the input " + input));
        known.forEach((name, range) -> {
            if (!constants().contains(name)) {
                problems.add("it has no constant “" + name + "”");
            } else if (range.min() > range.max()) {
                problems.add("the minimum of " + name + " lies above its maximum");
            }
        });
        return problems.stream().findFirst().map(problem -> new LawMistake(problem, 0));
    }

    /** In the order of reading; none if the text cannot be read. */
    public List<String> constants() {
        return expression == null
                ? List.of()
                : expression.symbols().stream()
                        .filter(name -> !INPUTS.contains(name))
                        .toList();
    }

    /** Those of the constants that are not given. */
    public List<String> learned() {
        return constants().stream().filter(name -> !isGiven(name)).toList();
    }

    /** Whether a constant multiplies something whose exponent is learned. The two then trade off by orders of magnitude. */
    public boolean scalesAnExponential(String constant) {
        return scalesAnExponential(constant, expression());
    }

    private boolean scalesAnExponential(String constant, LawExpression part) {
        List<LawExpression> factors = factorsOf(part).toList();
        return (factors.contains(new LawExpression.Symbol(constant))
                        && factors.stream().anyMatch(this::hasLearnedExponent))
                || (part instanceof LawExpression.Applied applied
                        && applied.arguments().stream().anyMatch(inner -> scalesAnExponential(constant, inner)));
    }

    private static Stream<LawExpression> factorsOf(LawExpression part) {
        return part instanceof LawExpression.Applied applied
                        && EnumSet.of(LawOperation.MULTIPLY, LawOperation.DIVIDE, LawOperation.NEGATE)
                                .contains(applied.operation())
                ? applied.arguments().stream().flatMap(Law::factorsOf)
                : Stream.of(part);
    }

    private boolean hasLearnedExponent(LawExpression factor) {
        return factor instanceof LawExpression.Applied applied
                && (applied.operation() == LawOperation.EXP || applied.operation() == LawOperation.POWER)
                && !Collections.disjoint(applied.last().symbols(), learned());
    }

    public boolean isGiven(String constant) {
        return rangeOf(constant).min() == rangeOf(constant).max();
    }

    public Range rangeOf(String constant) {
        return known.getOrDefault(constant, Range.UNBOUNDED);
    }

    /** The tree with a number in place of each given constant. */
    public LawExpression withGivenValues() {
        return expression()
                .replacing(name -> isGiven(name)
                        ? new LawExpression.Literal(rangeOf(name).min())
                        : new LawExpression.Symbol(name));
    }

    public Law with(String constant, Range range) {
        Map<String, Range> changed = new TreeMap<>(known);
        changed.put(constant, range);
        changed.values().removeIf(Range.UNBOUNDED::equals);
        return new Law(text, changed);
    }

    public Law given(String constant, double value) {
        return with(constant, new Range(value, value));
    }

    /** Keeps what is known of the constants that the new text has too, and all of it while that cannot be read. */
    public Law withText(String newText) {
        Law fresh = Law.of(newText);
        Map<String, Range> kept = new TreeMap<>(known);
        kept.keySet()
                .removeIf(name -> fresh.expression != null && !fresh.constants().contains(name));
        return new Law(newText, kept);
    }

    /** The text with a number, to so many digits, in place of each constant. */
    public String textWith(ToDoubleFunction<String> values, int digits) {
        List<String> names = constants();
        return Pattern.compile("(?U)\\b[\\p{L}_]\\w*+(?!\\s*\\()").matcher(text).replaceAll(word -> {
            if (!names.contains(word.group())) {
                return word.group();
            }
            String number = Numerals.rounded(values.applyAsDouble(word.group()), digits);
            return number.startsWith("-") ? "(" + number + ")" : number;
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Law law && text.equals(law.text) && known.equals(law.known);
    }

    @Override
    public int hashCode() {
        return Objects.hash(text, known);
    }

    @Override
    public String toString() {
        return text + known;
    }
}
