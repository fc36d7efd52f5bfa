package org.nmpcgraph.files.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nmpcgraph.files.equations.run.Newton;
import org.nmpcgraph.files.equations.run.Rehearsal;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.pattern.HolidayColumns;
import org.nmpcgraph.model.pattern.Moments;
import org.nmpcgraph.model.pattern.OwnPatterns;
import org.nmpcgraph.model.pattern.PatternShape;
import org.nmpcgraph.model.pattern.PatternTerm;
import org.nmpcgraph.model.simulation.DelayedDriver;
import org.nmpcgraph.model.simulation.DriverRates;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.calendar.Holidays;

/** That the equations mean to Python and a spreadsheet what they mean here is checked by {@code .ci/exports/run}. */
class ListingTest {
    private static final int ROWS = 90;
    private static final int ORIGIN = 69;
    private static final double[] UNEVEN_TIMES = {0, 1, 2, 4, 4.5, 6, 9, 10};
    private static final double[] VALUES = {3, 1, 4, 1, 5, 9, 2, 6};

    @ParameterizedTest
    @EnumSource(Between.class)
    void delaysAndRatesAreTheApplications(Between between) {
        for (double delay : new double[] {0.3, 1, 2.75, 20}) {
            assertThat(valuesBy(new Rule.Delayed("x", delay, between)))
                    .containsExactly(
                            DelayedDriver.of(UNEVEN_TIMES, VALUES, between, new Delay.Given(delay), 1), within(1e-12));
        }
        assertThat(valuesBy(new Rule.Rate("x", between)))
                .containsExactly(DriverRates.of(UNEVEN_TIMES, VALUES, between), within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(PatternShape.class)
    void everyPatternHasAFormula(PatternShape shape) {
        long first = LocalDate.of(2023, 12, 1).toEpochDay();
        double[] days = IntStream.range(0, 2000)
                .mapToDouble(row -> first + row * 5 / 24.0)
                .toArray();
        Moments moments = new Moments(Clock.DAYS, days, days, days[0], 1 / 24.0);
        PatternTerm term = shape.cycle() == PatternShape.Cycle.HOLIDAY
                ? PatternTerm.ofHolidays(
                        shape, new HolidayColumns(new Holidays("US"), List.of("CHRISTMAS", "NEW_YEAR")))
                : new PatternTerm(shape, shape.fixedSize() > 0 ? shape.fixedSize() : 6, first - 10.01, 97);
        OwnPatterns patterns = new OwnPatterns(List.of(new OwnPatterns.Effect(
                term, IntStream.range(0, term.size()).mapToDouble(Math::cos).toArray())));

        Formula formula = new TimeFormulas(moments, new Vocabulary(Cistern.GRAPH)).of(patterns, "own", 1);

        assertThat(Arrays.stream(days)
                        .map(day -> formula.compile(name -> () -> day).getAsDouble())
                        .toArray())
                .containsExactly(patterns.valuesAt(moments), within(1e-4));
    }

    @ParameterizedTest
    @EnumSource(DerivedColumn.Kind.class)
    void aDerivedDriverFollowsFromItsSourceAndTheCalendar(DerivedColumn.Kind kind) {
        Graph graph = Cistern.GRAPH
                .with(Cistern.parameter("Sun").withColumn("Derived"))
                .withDerivedColumns(List.of(
                        new DerivedColumn("Derived", kind, kind.isOfTime() ? "" : "Sun", 2, kind.hasPeak() ? 3 : 0)));
        Prospect usual = Prospect.of(Horizon.AUTOMATIC.outset(Cistern.MODEL, Cistern.TABLE), Scenario.AS_IN_DATA);
        Model model = new Model(
                new Structure(graph),
                Clock.DAYS,
                0,
                Cistern.MODEL.scaling(),
                1,
                List.of(),
                1,
                List.of(),
                Map.of(),
                Set.of(),
                Map.of(),
                0);
        List<Series> series = new SeriesLister(
                        new Prospect(model, usual.table(), usual.forecaster(), usual.records(), List.of()),
                        new Vocabulary(graph))
                .all()
                .series();

        SeriesValues values = new SeriesValues(
                new Listing(model, Cistern.TABLE.time(), Cistern.ORIGIN, series, List.of(), List.of(), Map.of()),
                Cistern.TABLE);

        assertThat(series)
                .filteredOn(own -> own.name().equals("Sun"))
                .singleElement()
                .matches(derived -> !values.isGiven(derived));
    }

    @Test
    void ofTheHistoryItKeepsOnlyWhatADelayHasYetToPassOn() {
        Graph plain = new Sketch()
                .driver("Orders")
                .driver("Adverts")
                .follows("delivery", "Orders")
                .follows("fame", "Adverts")
                .summator("both", "delivery", "fame")
                .measured("Sales", "both")
                .follows("pricing", "Sales")
                .by("-2 * sqrt(x)")
                .falling()
                .latent("Cost", "pricing")
                .graph();
        Graph graph = LinkPatterns.delayed(
                LinkPatterns.delayed(plain, "delivery", new Delay.Given(3)), "fame", new Delay.Average(5));
        Table table = new Table(
                Cistern.days(ROWS),
                List.of(
                        Cistern.column("Orders", ROWS, row -> Math.sin(row * row)),
                        Cistern.column("Adverts", ROWS, row -> Math.sin(row / 6.0)),
                        Cistern.column(
                                "Sales",
                                ROWS,
                                row -> row > ORIGIN
                                        ? Double.NaN
                                        : 20
                                                + row / 30.0
                                                + Math.sin((row - 3) * (row - 3))
                                                + Math.sin((row - 4) / 6.0)
                                                + 0.1 * Math.cos(7.0 * row * row))));
        Prospect prospect = Prospect.of(
                Horizon.AUTOMATIC.outset(Cistern.calibrate(graph, table).model(), table), Scenario.AS_IN_DATA);

        Listing listing = Listing.fromOrigin(prospect);

        assertThat(listing.series())
                .allMatch(series -> series.past().length <= (series.name().equals("Orders") ? 4 : 1));
        assertThat(listing.outputs()).containsOnlyKeys("Sales", "Cost");
        assertThat(new Rehearsal(prospect, listing)
                        .deviation(fit -> new Newton())
                        .share())
                .isLessThan(1e-4);
    }

    @Test
    void aRehearsalNoticesEquationsThatAreOff() {
        Prospect prospect = Prospect.of(Horizon.AUTOMATIC.outset(Cistern.MODEL, Cistern.TABLE), Scenario.AS_IN_DATA);
        Listing right = Listing.fromOrigin(prospect);
        Listing leaking = right.with(right.fits().stream()
                .map(fit -> new Fit(
                        fit.number(),
                        fit.unknowns().stream()
                                .map(stock ->
                                        stock.with(stock.equation().formula().plus(-0.1)))
                                .toList(),
                        fit.equations()))
                .toList());

        assertThat(new Rehearsal(prospect, right).deviation(fit -> new Newton()).share())
                .isLessThan(1e-4);
        assertThat(new Rehearsal(prospect, leaking)
                        .deviation(fit -> new Newton())
                        .share())
                .isGreaterThan(0.03);
    }

    private static double[] valuesBy(Rule rule) {
        return IntStream.range(0, VALUES.length)
                .mapToDouble(row -> rule.at(UNEVEN_TIMES, row, (name, at) -> Formula.of(VALUES[at]))
                        .compile(name -> () -> Double.NaN)
                        .getAsDouble())
                .toArray();
    }
}
