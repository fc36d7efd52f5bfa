package org.nmpcgraph.files.equations;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.pattern.Moments;
import org.nmpcgraph.model.simulation.DelayedDriver;
import org.nmpcgraph.model.simulation.Signal;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.TextSeries;
import org.nmpcgraph.series.spelling.Names;

/** Lists the series that all fits share, each once and after those that it reads. */
final class SeriesLister {
    /** The series, and the first row of the table that they need. */
    record Kept(List<Series> series, int firstRow) {}

    private final Prospect prospect;
    private final Graph graph;
    private final Vocabulary words;
    private final TimeFormulas ofTime;
    private final double[] times;
    private final int origin;
    private final Map<String, Series> byName = new LinkedHashMap<>();
    private final Map<Signal, String> bySignal = new HashMap<>();

    SeriesLister(Prospect prospect, Vocabulary words) {
        this.prospect = prospect;
        this.words = words;
        Model model = prospect.model();
        graph = model.graph();
        origin = prospect.origin();
        Moments moments = Moments.of(
                List.of(prospect.table().time()), model.clock(), model.scaling().timeStep());
        times = moments.times();
        ofTime = new TimeFormulas(moments.knownUpTo(times[origin]), words);
        Scenario.driversOf(graph).forEach(this::input);
    }

    TimeFormulas ofTime() {
        return ofTime;
    }

    /** A driver or its rate, as a link's delay has it. */
    Formula read(Signal signal) {
        return new Formula.Name(nameOf(signal));
    }

    /** Adds a series that comes from time alone, unless it is always the same. */
    Formula add(String wish, String remark, Between between, double[] past, Formula ahead) {
        if (ahead instanceof Formula.Constant constant
                && Arrays.stream(past).allMatch(value -> value == constant.value())) {
            return ahead;
        }
        return new Formula.Name(
                add(new Series(words.claim(wish), remark, Optional.empty(), between, past, new Rule.Computed(ahead))));
    }

    Kept all() {
        return new Kept(List.copyOf(byName.values()), 0);
    }

    /** Each series keeps only the past rows that are read on the way from the origin to the next row. */
    Kept fromOrigin() {
        Map<String, Integer> firstRead = new HashMap<>();
        for (String name : byName.keySet()) {
            IntStream.range(origin, Math.min(origin + 2, times.length)).forEach(row -> noteRead(name, row, firstRead));
        }
        return new Kept(
                byName.values().stream()
                        .map(own -> own.keeping(origin + 1 - firstRead.getOrDefault(own.name(), origin)))
                        .toList(),
                firstRead.values().stream().reduce(origin, Math::min));
    }

    private Formula noteRead(String name, int row, Map<String, Integer> firstRead) {
        firstRead.merge(name, row, Math::min);
        Optional.ofNullable(byName.get(name))
                .filter(own -> !own.isPastAt(row, origin))
                .flatMap(Series::rule)
                .ifPresent(rule -> rule.at(times, row, (source, at) -> noteRead(source, at, firstRead)));
        return Formula.Constant.ZERO;
    }

    private String nameOf(Signal signal) {
        if (!bySignal.containsKey(signal)) {
            bySignal.put(signal, define(signal));
        }
        return Objects.requireNonNull(bySignal.get(signal));
    }

    private String define(Signal signal) {
        Parameter driver = signal.driver();
        if (signal.isRate()) {
            String level = nameOf(new Signal(driver, false, signal.delay()));
            return addOf(driver, level + " rate", new Rule.Rate(level, driver.between()));
        }
        String source = input(driver);
        double step = prospect.model().scaling().timeStep();
        if (signal.delay() instanceof Delay.Average average) {
            String name = words.claim(source + " average");
            double[] past = DelayedDriver.of(times, valuesOf(driver), driver.between(), average, step);
            double since = times.length > 1 ? 2 * times[0] - times[1] : times[0];
            return add(new Series(
                    name,
                    "",
                    Optional.of(driver),
                    driver.between(),
                    Arrays.copyOf(past, origin + 1),
                    new Rule.Averaged(source, name, -step / Math.log1p(-1 / average.rows()), since)));
        }
        return signal.delay() instanceof Delay.Given given
                ? addOf(driver, source + " delayed", new Rule.Delayed(source, given.rows() * step, driver.between()))
                : source;
    }

    private String input(Parameter driver) {
        String name = words.nameOf(driver);
        if (!byName.containsKey(name)) {
            Optional<Rule> rule =
                    recipeOf(driver).flatMap(recipe -> ruleOf(recipe, driver)).map(Rule.Computed::new);
            Map<String, Double> scores = scoresOf(driver);
            String role = scores.size() < 2
                    ? "A driver."
                    : scores.entrySet().stream()
                            .map(own -> own.getKey() + " = " + Numerals.rounded(own.getValue(), 4))
                            .collect(Collectors.joining(", ", "A driver whose categories are read as numbers: ", "."));
            add(new Series(
                    name,
                    Vocabulary.remarkOn(driver, role),
                    Optional.of(driver),
                    true,
                    scores,
                    driver.between(),
                    Arrays.copyOf(valuesOf(driver), origin + 1),
                    rule));
        }
        return name;
    }

    /** Events with no names have no scores, and are simply 1 or 0. */
    private Map<String, Double> scoresOf(Parameter driver) {
        Map<String, Double> scores = new TreeMap<>(graph.categoryScores().getOrDefault(driver.columnName(), Map.of()));
        if (prospect.table().texts().stream()
                .anyMatch(
                        texts -> texts.areEvents() && Names.key(texts.name()).equals(Names.key(driver.columnName())))) {
            scores.putIfAbsent(TextSeries.NOTHING, 0.0);
        }
        return Collections.unmodifiableMap(scores);
    }

    private Optional<DerivedColumn> recipeOf(Parameter driver) {
        return graph.derivedColumns().stream()
                .filter(recipe -> Names.key(recipe.name()).equals(Names.key(driver.columnName())))
                .findFirst();
    }

    /** Nothing unless its source has a value in each of the latest rows, so that the user has to give the driver itself. */
    private Optional<Formula> ruleOf(DerivedColumn recipe, Parameter driver) {
        if (recipe.kind().isOfTime()) {
            return Optional.of(ofTime.of(recipe));
        }
        Parameter source = Scenario.driversOf(graph).stream()
                .filter(other -> Names.key(other.columnName()).equals(Names.key(recipe.source())))
                .findFirst()
                .orElseGet(() -> Parameter.of("\0" + Names.key(recipe.source()), recipe.source()));
        boolean isDense = Bindings.of(graph.withComponents(List.of(source)), prospect.table())
                .columnOf(source.id())
                .filter(column -> IntStream.rangeClosed(Math.max(0, origin - recipe.rows() - 1), origin)
                        .noneMatch(row -> Double.isNaN(column.values()[row])))
                .isPresent();
        if (!isDense || Names.key(recipe.source()).equals(Names.key(recipe.name()))) {
            return Optional.empty();
        }
        String name = input(source);
        Formula now = new Formula.Name(name);
        if (recipe.kind() == DerivedColumn.Kind.LOGARITHM) {
            return Optional.of(Formula.call(Builtin.LN, now));
        }
        Formula then = new Formula.Name(addOf(driver, name + " earlier", new Rule.Earlier(name, recipe.rows())));
        return Optional.of(
                switch (recipe.kind()) {
                    case GROWTH_RATE -> now.minus(then).times(100).over(Formula.call(Builtin.ABS, then));
                    case DIFFERENCE -> now.minus(then);
                    default -> then;
                });
    }

    private double[] valuesOf(Parameter driver) {
        return SeriesValues.of(driver, graph, prospect.table());
    }

    private String addOf(Parameter driver, String wish, Rule rule) {
        return add(new Series(words.claim(wish), "", Optional.of(driver), driver.between(), new double[0], rule));
    }

    private String add(Series series) {
        byName.put(series.name(), series);
        return series.name();
    }
}
