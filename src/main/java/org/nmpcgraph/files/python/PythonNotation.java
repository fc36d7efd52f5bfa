package org.nmpcgraph.files.python;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.files.equations.Builtin;
import org.nmpcgraph.files.equations.Callee;
import org.nmpcgraph.files.equations.Digits;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Learned;
import org.nmpcgraph.files.equations.Notation;
import org.nmpcgraph.files.equations.Rule;
import org.nmpcgraph.series.spelling.PlainNumber;

/** Formulas, values and the user's text in Python. A variable is an attribute of the instant {@code at}. */
final class PythonNotation extends Notation {
    private static final int WIDTH = 116;
    private static final int DIGITS = 10;
    private static final Set<String> KEYWORDS = Set.of("""
        False None True as assert async await break class continue def del elif except finally for from global import \
        in is lambda nonlocal pass raise return try while with yield""".split(" ", -1));

    /** No name of a listing ends in an underscore. */
    static String attribute(String name) {
        return KEYWORDS.contains(name) ? name + "_" : name;
    }

    static String quotedName(String name) {
        return quoted(attribute(name));
    }

    /** A literal that holds any text, with all that cannot be seen spelt out. */
    static String quoted(String text) {
        return '"'
                + Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]")
                        .matcher(text.replace("\\", "\\\\").replace("\"", "\\\""))
                        .replaceAll(unseen -> String.format(
                                Locale.ROOT, "\\\\U%08x", unseen.group().codePointAt(0)))
                + '"';
    }

    /** Lines that stay a comment whatever the text holds; none for a blank one. */
    static List<String> comment(String margin, String text) {
        return wrapped(margin + "# ", text.replaceAll("[\\p{C}\\p{Z}]+", " ").strip());
    }

    /** A table's numbers in brackets, on lines of their own if they are many. */
    static String list(String margin, double[] numbers) {
        return bracketed(
                margin, "[]", Arrays.stream(Digits.kept(DIGITS, numbers)).mapToObj(PythonNotation::literal));
    }

    /** Takes the two brackets, and items that hold no space. */
    static String bracketed(String margin, String brackets, Stream<String> items) {
        String all = items.collect(Collectors.joining(", "));
        return brackets.charAt(0)
                + (all.length() < WIDTH / 2
                        ? all
                        : "\n" + String.join("\n", wrapped(margin + "    ", all)) + "\n" + margin)
                + brackets.charAt(1);
    }

    static String literal(double value) {
        return Double.isFinite(value)
                ? PlainNumber.format(value)
                : Double.isNaN(value) ? "math.nan" : value < 0 ? "-inf" : "inf";
    }

    private static List<String> wrapped(String margin, String text) {
        return Pattern.compile("\\S.{0," + (WIDTH - margin.length()) + "}(?= |$)|\\S+")
                .matcher(text)
                .results()
                .map(line -> margin + line.group())
                .toList();
    }

    /** A long sum gets a line for each term. */
    String assignment(String margin, String variable, String value) {
        String opening = margin + name(variable) + " = ";
        if (opening.length() + value.length() <= WIDTH) {
            return opening + value;
        }
        String newLine = "\n" + margin + "    ";
        StringBuilder terms = new StringBuilder(newLine);
        int depth = 0;
        for (int at = 0; at < value.length(); at++) {
            char sign = value.charAt(at);
            depth += sign == '(' ? 1 : sign == ')' ? -1 : 0;
            terms.append(
                    depth == 0 && (value.startsWith(" + ", at) || value.startsWith(" - ", at))
                            ? newLine
                            : String.valueOf(sign));
        }
        return opening + "(" + terms + "\n" + margin + ")";
    }

    String of(Rule rule) {
        if (rule instanceof Rule.Earlier earlier) {
            return "earlier(at, " + quotedName(earlier.source()) + ", " + earlier.rows() + ")";
        }
        if (rule instanceof Rule.Delayed delayed) {
            return "delayed(at, " + quotedName(delayed.source()) + ", " + literal(delayed.delay()) + ")";
        }
        if (rule instanceof Rule.Rate rate) {
            return "rate(at, " + quotedName(rate.source()) + ")";
        }
        if (rule instanceof Rule.Averaged average) {
            return "averaged(at, " + quotedName(average.source()) + ", " + quotedName(average.own()) + ", memory="
                    + literal(average.memory()) + ", since=" + literal(average.since()) + ")";
        }
        return of(((Rule.Computed) rule).formula());
    }

    @Override
    protected String number(double value) {
        return literal(value);
    }

    @Override
    protected String name(String name) {
        return "at." + attribute(name);
    }

    @Override
    protected String call(Callee callee, List<Formula> inputs) {
        if (callee instanceof Learned table) {
            String reader = table.getClass().getSimpleName().toLowerCase(Locale.ROOT);
            return reader + "(" + tableName(table) + ", " + listed(inputs) + ")";
        }
        if (callee == Builtin.MOD) {
            return "(" + factor(inputs.get(0)) + " % " + factor(inputs.get(1)) + ")";
        }
        String name = callee.name().toLowerCase(Locale.ROOT);
        return (callee instanceof Builtin builtin
                        ? switch (builtin) {
                            case MIN, MAX, ABS -> name;
                            case POWER -> "math.pow";
                            case LN -> "math.log";
                            case INT -> "math.floor";
                            default -> "math." + name;
                        }
                        : name)
                + "(" + listed(inputs) + ")";
    }

    /** The prefix keeps it apart from the script's own names. */
    static String tableName(Learned table) {
        return "TABLE_" + table.name();
    }
}
