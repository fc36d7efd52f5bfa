package org.nmpcgraph.files.diagram.vensim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.diagram.drawn.Diagram;
import org.nmpcgraph.files.diagram.drawn.Remark;
import org.nmpcgraph.files.diagram.drawn.Variable;
import org.nmpcgraph.files.diagram.drawn.Variable.Role;
import org.nmpcgraph.files.diagram.equation.Dialect;
import org.nmpcgraph.files.diagram.equation.Effect;
import org.nmpcgraph.files.diagram.equation.Expression;
import org.nmpcgraph.files.diagram.equation.ExpressionParser;
import org.nmpcgraph.files.diagram.equation.Key;
import org.nmpcgraph.series.spelling.Names;

/** Reads the entries of a Vensim file, each of the form {@code equation ~ unit ~ note |}. */
final class VensimEquations {
    private static final Pattern ENTRY = Pattern.compile("(?<equation>(?:" + Dialect.QUOTED
            + "|\\{[^{}]*+}|[^~|])*+)(?:~(?<unit>[^~|]*+))?(?:~(?<note>[^~|]*+))?[^|]*+\\|");
    private static final Pattern DEFINITION = Pattern.compile(
            "(?s)(?<name>" + Dialect.QUOTED + "|[^\\[(=:<\"]++)\\s*+(?<subscripts>\\[[^]]*+])?\\s*+(?<rest>.*)");
    private static final Pattern ASSIGNMENT = Pattern.compile(
            "(?si)(?::(?:except|interpolate|raw|hold backward|look forward):[^=]*+=?|:?==?|$)(?<value>.*)");
    private static final Pattern CONTINUED_LINE = Pattern.compile("\\\\\\n[ \\t]*+");
    private static final Pattern LEADING_MARKS = Pattern.compile("(?i)^(?:\\s++|\\{[^{}]*+}|(:END OF MACRO:))*+");
    private static final String MACRO = ":MACRO:";

    private final Diagram diagram;
    private final Map<Key, List<Entry>> entries = new LinkedHashMap<>();
    private boolean inMacro;

    /** An array may have an entry for each element. */
    private record Entry(String name, boolean table, Expression value, String unit, String note) {}

    private VensimEquations(Diagram diagram) {
        this.diagram = diagram;
    }

    static void read(String text, Diagram diagram) {
        VensimEquations reader = new VensimEquations(diagram);
        Matcher entry = ENTRY.matcher(text);
        int end = 0;
        while (entry.region(end, text.length()).lookingAt()) {
            reader.take(joined(entry.group("equation")), joined(entry.group("unit")), joined(entry.group("note")));
            end = entry.end();
        }
        String rest = LEADING_MARKS.matcher(text.substring(end)).replaceFirst("");
        if (!rest.isBlank()) {
            long line = 1
                    + text.chars()
                            .limit(text.length() - rest.length())
                            .filter(letter -> letter == '\n')
                            .count();
            throw new InputException(
                    "The equation at line " + line + " does not end with “|”. The file may be cut short.");
        }
        reader.entries.forEach(reader::addVariable);
    }

    private static String joined(@Nullable String lines) {
        return lines == null ? "" : CONTINUED_LINE.matcher(lines).replaceAll("").strip();
    }

    private void take(String written, String unit, String note) {
        Matcher marks = LEADING_MARKS.matcher(written);
        String equation = marks.lookingAt() ? written.substring(marks.end()) : written;
        inMacro &= marks.group(1) == null;
        if (equation.regionMatches(true, 0, MACRO, 0, MACRO.length())) {
            inMacro = true;
            diagram.remark(
                    Remark.MACRO,
                    Key.readable(equation.substring(MACRO.length()).split("\\(", 2)[0]));
        }
        boolean heading = equation.startsWith("*");
        if (inMacro || heading || equation.isEmpty()) {
            return;
        }
        Matcher definition = DEFINITION.matcher(equation);
        String rest = definition.matches() ? definition.group("rest") : "?";
        Matcher assignment = ASSIGNMENT.matcher(rest);
        boolean table = rest.startsWith("(");
        if (!table && !assignment.matches()) {
            diagram.remark(Remark.UNREAD, Names.quoted(Key.readable(equation)));
            return;
        }
        String name = definition.group("name");
        if (definition.group("subscripts") != null) {
            diagram.remark(Remark.ARRAY, Key.readable(name));
        }
        Expression value = ExpressionParser.parse(table ? rest : assignment.group("value"), Dialect.VENSIM, Key::of);
        entries.computeIfAbsent(Key.of(name), key -> new ArrayList<>())
                .add(new Entry(Key.readable(name), table, value, unit.split("\\[", 2)[0].strip(), note));
        Diagram.requireFits(entries.size());
    }

    private void addVariable(Key key, List<Entry> elements) {
        List<Expression> inputs = new ArrayList<>();
        List<Effect> curves = new ArrayList<>();
        for (Entry element : elements) {
            if (element.table()) {
                curves.add(curveOf(element.value()));
            } else if (element.value() instanceof Expression.Call call
                    && call.is("with lookup")
                    && call.arguments().size() == 2) {
                inputs.add(call.arguments().get(0));
                curves.add(curveOf(call.arguments().get(1)));
            } else {
                inputs.add(element.value());
            }
        }
        // Vensim puts a list of the drawn causes ahead of an equation that no longer agrees with them.
        if (inputs.size() > 1) {
            inputs.removeIf(input -> input instanceof Expression.Call call && call.is("a function of"));
        }
        Expression equation = Expression.anyOf(inputs);
        Role role = equation.calls().anyMatch(call -> call.is("integ"))
                ? Role.STOCK
                : inputs.isEmpty() ? Role.TABLE : Role.AUXILIARY;
        Entry last = elements.get(elements.size() - 1);
        diagram.add(new Variable(
                key, last.name(), role, equation, curves.stream().reduce(Effect::beside), last.unit(), last.note()));
    }

    /** A table is a list of points, or in old files all inputs followed by all outputs. */
    private static Effect curveOf(Expression table) {
        List<Double> numbers = table.parts().stream()
                .flatMap(
                        part -> part instanceof Expression.Constant number ? Stream.of(number.value()) : Stream.empty())
                .toList();
        boolean paired = table.calls().count() > 1;
        int points = numbers.size() / 2;
        return Effect.ofCurve(IntStream.range(0, points)
                .mapToObj(at -> numbers.get(paired ? 2 * at + 1 : points + at))
                .toList());
    }
}
