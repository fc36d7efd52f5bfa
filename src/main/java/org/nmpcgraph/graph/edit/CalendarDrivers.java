package org.nmpcgraph.graph.edit;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.words.Labels;

/** Adds drivers that come from the time alone, and whose future is therefore always known. */
public final class CalendarDrivers {
    /** Keeps a derived column apart from one in the user's file that is also called "Weekday". */
    private static final String COLUMN_SUFFIX = " (calendar)";

    /** A pattern in time whose phase and sign the user need not know. */
    public enum Kind {
        /** Three waves a third of a year apart. Rising links from them make any phase, and never need to cancel. */
        SEASON,
        /** The day's number, with a rising and a falling link, which together make any profile. */
        WEEKDAY,
        /** A straight line up and a straight line down, of which the data keep one. */
        TREND,
        /** Three waves eight hours apart. */
        TIME_OF_DAY;

        public List<DerivedColumn> columns() {
            return switch (this) {
                case SEASON ->
                    Stream.of(Month.JANUARY, Month.MAY, Month.SEPTEMBER)
                            .map(CalendarDrivers::season)
                            .toList();
                case WEEKDAY -> List.of(column("Weekday", DerivedColumn.Kind.WEEKDAY, 0));
                case TREND -> List.of(trend());
                case TIME_OF_DAY ->
                    Stream.of(4, 12, 20).map(CalendarDrivers::timeOfDay).toList();
            };
        }
    }

    private CalendarDrivers() {}

    /** A yearly wave that peaks in the middle of a month. */
    public static DerivedColumn season(Month peak) {
        return column(
                "Season around " + english(peak), DerivedColumn.Kind.YEARLY_WAVE, peak.firstDayOfYear(false) + 14);
    }

    /** A daily wave that peaks at an hour from 0 to 23. */
    public static DerivedColumn timeOfDay(int peakHour) {
        return column("Hours around " + peakHour + ":00", DerivedColumn.Kind.DAILY_WAVE, peakHour);
    }

    public static DerivedColumn weekend() {
        return column("Weekend", DerivedColumn.Kind.WEEKEND, 0);
    }

    public static DerivedColumn weekday(DayOfWeek day) {
        return column(english(day), DerivedColumn.Kind.SINGLE_WEEKDAY, day.getValue());
    }

    public static DerivedColumn trend() {
        return column("Trend", DerivedColumn.Kind.TIME, 0);
    }

    /** Adds the columns, their drivers, and links into a parameter. What it has of them already is left as it is. */
    public static Graph add(Graph graph, Kind kind, String outputId) {
        Graph result = graph;
        for (DerivedColumn column : kind.columns()) {
            if (!acts(graph, column, outputId)) {
                result = add(result, column, Sign.PLUS, outputId);
                if (kind.columns().size() == 1) {
                    result = add(result, column, Sign.MINUS, outputId);
                }
            }
        }
        return result;
    }

    /** Adds one signed link from a column's driver, into the rate of a stock or else the value. A trend is straight. */
    public static Graph add(Graph graph, DerivedColumn column, Sign direction, String outputId) {
        Graph driven = addDriver(graph, column);
        Parameter output = (Parameter) driven.get(outputId);
        Coupling link = Coupling.of(
                        Ids.fresh(Coupling.class, driven),
                        isStock(driven, output.input(), new HashSet<>())
                                ? Coupling.Kind.INTEGRATIVE
                                : Coupling.Kind.SYNCHRONOUS,
                        Inputs.variantFor(direction),
                        driverOf(driven, column).orElseThrow().id())
                .withStraight(column.kind() == DerivedColumn.Kind.TIME);
        return Influences.feed(driven.with(link), output, new Operator.Input(link.id(), Sign.PLUS));
    }

    /** Adds the column and an unlinked driver that reads it, unless the graph has them. */
    public static Graph addDriver(Graph graph, DerivedColumn column) {
        Graph derived = graph.withDerivedColumns(Stream.concat(graph.derivedColumns().stream(), Stream.of(column))
                .distinct()
                .toList());
        if (driverOf(graph, column).isPresent()) {
            return derived;
        }
        boolean byDay = switch (column.kind()) {
            case WEEKDAY, WEEKEND, SINGLE_WEEKDAY -> true;
            default -> false;
        };
        String name = UnusedNames.unused(graph, column.name().replace(COLUMN_SUFFIX, ""));
        return derived.with(Parameter.of(Ids.fresh(Parameter.class, graph), name)
                .withColumn(column.name())
                .withBetween(byDay ? Between.PRECEDING : Between.LINEAR));
    }

    /** Whether a driver's column comes from the time alone. */
    public static boolean isCalendar(Graph graph, Parameter driver) {
        return graph.derivedColumns().stream()
                .anyMatch(column -> column.kind().isOfTime() && column.name().equals(driver.columnName()));
    }

    public static Optional<Parameter> driverOf(Graph graph, DerivedColumn column) {
        return graph.parameters().stream()
                .filter(parameter ->
                        parameter.isDriver() && parameter.columnName().equals(column.name()))
                .findFirst();
    }

    /** Whether the whole pattern acts on a parameter already. */
    public static boolean has(Graph graph, Kind kind, String outputId) {
        return kind.columns().stream().allMatch(column -> acts(graph, column, outputId));
    }

    /** Whether a coupling reads a wave of which the graph has other phases too, so that their effects can cancel. */
    public static boolean isOneOfSeveralWaves(Graph graph, Coupling coupling) {
        return Stream.of(DerivedColumn.Kind.YEARLY_WAVE, DerivedColumn.Kind.DAILY_WAVE)
                .map(kind -> graph.derivedColumns().stream()
                        .filter(column -> column.kind() == kind)
                        .flatMap(column -> driverOf(graph, column).map(Parameter::id).stream())
                        .toList())
                .anyMatch(
                        waves -> waves.size() > 1 && coupling.sources().stream().anyMatch(waves::contains));
    }

    private static boolean acts(Graph graph, DerivedColumn column, String outputId) {
        Set<String> terms = Digraph.reach(
                graph.get(outputId).sources(),
                id -> graph.get(id) instanceof Parameter
                        ? List.of()
                        : graph.get(id).sources());
        return driverOf(graph, column)
                .filter(driver -> terms.contains(driver.id()))
                .isPresent();
    }

    private static boolean isStock(Graph graph, @Nullable String id, Set<String> seen) {
        if (id == null || !seen.add(id)) {
            return false;
        }
        Component component = graph.get(id);
        return ComponentType.INTEGRATIVE.matches(component)
                || (ComponentType.SUMMATOR.matches(component)
                        && component.sources().stream().allMatch(term -> isStock(graph, term, seen)));
    }

    private static DerivedColumn column(String name, DerivedColumn.Kind kind, int peak) {
        return new DerivedColumn(name + COLUMN_SUFFIX, kind, "", 1, peak);
    }

    private static String english(Enum<?> monthOrDay) {
        return Labels.capitalised(monthOrDay.name().toLowerCase(Locale.ROOT));
    }
}
