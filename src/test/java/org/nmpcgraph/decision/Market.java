package org.nmpcgraph.decision;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.PlainGraphs;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.SimulatedRecord;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.WrittenTime;

/**
 * Weekly sales that three channels raise with diminishing returns, under a trend, a season, a drifting level, a slow
 * cause that no column shows, and noise. The same seed gives the same chance under any plan.
 */
public final class Market {
    public static final String SALES = "Sales";
    public static final List<String> CHANNELS = List.of("TV", "Search", "Radio");

    /** How the channels act. */
    public enum Kind {
        ADDING,
        IN_PERCENT,
        /** Their effects build up and fade. */
        LINGERING,
        /** They add, and far more than the noise, so their curves are well measured. */
        STRONG,
        /** They add, but little beside the noise. */
        FAINT
    }

    private final Kind kind;
    private final int past;
    private final double[][] spending = new double[CHANNELS.size()][];
    private final double[] strengths;
    private final double[] rest;

    public Market(Kind kind, long seed, int past, int ahead) {
        this.kind = kind;
        this.past = past;
        SimulatedRecord random = new SimulatedRecord(seed, past + ahead);
        for (int channel = 0; channel < spending.length; channel++) {
            double[] mood = random.wander(0.6);
            // Plans are smoother than what was spent.
            spending[channel] = IntStream.range(0, mood.length)
                    .mapToDouble(row -> 40 * Math.exp((row < past ? 0.6 : 0.15) * mood[row]))
                    .toArray();
        }
        double size = kind == Kind.FAINT ? 0.2 : kind == Kind.STRONG ? 5 : 1;
        strengths = DoubleStream.of(450, 250, 100)
                .map(usual -> size * usual * Math.exp(0.2 * random.noise()))
                .toArray();
        double[] level = random.walk(0.1 * random.noise());
        double[] slow = random.wander(0.85);
        double phase = 10 * random.noise();
        rest = IntStream.range(0, level.length)
                .mapToDouble(row -> 4 * level[row]
                        + 20 * slow[row]
                        + 60 * Math.sin(2 * Math.PI * row / 52.18 + phase)
                        + 15 * random.noise())
                .toArray();
    }

    public Graph graph() {
        return kind == Kind.LINGERING
                ? PlainGraphs.stock(SALES, "TV", "Search", "Radio", "-" + SALES)
                : PlainGraphs.sum(SALES, "TV", "Search", "Radio");
    }

    /** In all rows, if each channel's plan is multiplied by a factor. */
    public double[] sales(double... factors) {
        double[] sales = new double[rest.length];
        double lingering = pushAt(0, factors);
        for (int row = 0; row < sales.length; row++) {
            double push = pushAt(row, factors);
            lingering += 0.35 * ((push + pushAt(Math.max(0, row - 1), factors)) / 2 - lingering);
            sales[row] = switch (kind) {
                case ADDING, STRONG, FAINT -> 1000 + push + rest[row];
                case IN_PERCENT -> 1000 * Math.exp((push + rest[row]) / 1000);
                case LINGERING -> 1000 + lingering + rest[row];
            };
        }
        return sales;
    }

    private double pushAt(int row, double[] factors) {
        return IntStream.range(0, spending.length)
                .mapToDouble(channel -> {
                    double spent =
                            spending[channel][row] * (row >= past && channel < factors.length ? factors[channel] : 1);
                    return strengths[channel] * spent / (spent + 50);
                })
                .sum();
    }

    /** The sum of the sales ahead. */
    public double total(double... factors) {
        return Arrays.stream(sales(factors)).skip(past).sum();
    }

    /** With no sales in the rows ahead. */
    public Table plan() {
        return outcome(sales -> Double.NaN);
    }

    /** With all rows measured, and the sales ahead changed by an event. */
    public Table outcome(DoubleUnaryOperator event, double... factors) {
        double[] sales = sales(factors);
        Arrays.setAll(sales, row -> row < past ? sales[row] : event.applyAsDouble(sales[row]));
        List<Column> columns = new ArrayList<>(List.of(new Column(SALES, "", sales)));
        for (int channel = 0; channel < spending.length; channel++) {
            double[] spent = spending[channel].clone();
            double factor = channel < factors.length ? factors[channel] : 1;
            Arrays.setAll(spent, row -> row < past ? spent[row] : factor * spent[row]);
            columns.add(new Column(CHANNELS.get(channel), "", spent));
        }
        long[] weeks = LongStream.range(0, sales.length)
                .map(week -> LocalDate.of(2022, 1, 3).plusWeeks(week).toEpochDay() * WrittenTime.DAY)
                .toArray();
        return new Table(TimeAxis.ofCalendar("Week", weeks, false), columns);
    }
}
