package org.nmpcgraph.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/** Simulated systems whose true graph is known. In each, Rain raises Level and Heat lowers it; Decoy does nothing. */
public enum KnownSystem {
    /** No memory: Level is a sum of two curves. */
    STATIC,

    /** A store that leaks faster the fuller it is. */
    TANK,

    /** A store whose loss is the product of Heat and Level. */
    SOIL,

    /** A hidden store that drains into the measured one. */
    CASCADE,

    /** A damped oscillator with a hidden speed. */
    SPRING;

    /** The link from Rain. */
    public static final String RAIN_LINK = "wetting";

    /** The link from Heat, whose first input that is. */
    public static final String HEAT_LINK = "drying";

    public static final String DECOY_LINK = "luring";

    private static final int SUBSTEPS = 20;
    private static final int WARM_UP_ROWS = 60;

    /** Ways to draw a system. */
    public enum Drawing {
        TRUE,
        HEAT_FLIPPED,
        RAIN_MISSING,
        DECOY_ADDED
    }

    public Graph graph() {
        return graph(Drawing.TRUE);
    }

    public Graph graph(Drawing drawing) {
        Sketch sketch = new Sketch().driver("Heat");
        List<String> terms = new ArrayList<>(List.of("-" + HEAT_LINK));
        if (this == SOIL) {
            sketch.modulator(HEAT_LINK, "Heat", "Level");
        } else {
            sketch.follows(HEAT_LINK, "Heat");
        }
        if (drawing != Drawing.RAIN_MISSING) {
            sketch.driver("Rain").follows(RAIN_LINK, "Rain");
            terms.add(RAIN_LINK);
        }
        if (drawing == Drawing.DECOY_ADDED) {
            sketch.driver("Decoy").follows(DECOY_LINK, "Decoy");
            terms.add(DECOY_LINK);
        }
        Graph graph = withLevel(sketch, terms).graph();
        return drawing == Drawing.HEAT_FLIPPED ? new Arrow(HEAT_LINK, 0).flippedIn(graph) : graph;
    }

    private Sketch withLevel(Sketch sketch, List<String> terms) {
        if (this == TANK || this == SPRING) {
            sketch.follows("leak", "Level");
            terms.add("-leak");
        }
        if (this == CASCADE || this == SPRING) {
            sketch.follows("damping", "Hidden");
            terms.add("-damping");
        }
        String net = terms.size() > 1 ? "net" : "loss";
        if (terms.size() > 1) {
            sketch.summator(net, terms.toArray(String[]::new));
        } else {
            sketch.add(Coupling.of(net, Coupling.Kind.SYNCHRONOUS, Variant.PLUS_MINUS, HEAT_LINK));
        }
        return switch (this) {
            case STATIC -> sketch.measured("Level", net);
            case TANK, SOIL -> sketch.buildsUp("fill", net).measured("Level", "fill");
            case CASCADE ->
                sketch.buildsUp("fill", net)
                        .latent("Hidden", "fill")
                        .follows("inflow", "Hidden")
                        .follows("leak", "Level")
                        .summator("balance", "inflow", "-leak")
                        .buildsUp("rise", "balance")
                        .measured("Level", "rise");
            case SPRING ->
                sketch.buildsUp("fill", net)
                        .latent("Hidden", "fill")
                        .buildsUp("rise", "Hidden")
                        .measured("Level", "rise");
        };
    }

    /** A history with white noise of a tenth of Level's spread. */
    public Table history(long seed, int rows) {
        return history(seed, rows, 0.1, 0);
    }

    /**
     * Simulates the columns Rain, Heat, Decoy and Level.
     *
     * @param noise as a share of Level's spread
     * @param persistence the noise's correlation from row to row
     */
    public Table history(long seed, int rows, double noise, double persistence) {
        SplittableRandom random = new SplittableRandom(seed);
        int total = WARM_UP_ROWS + rows;
        double[] rain = weather(random, total);
        double[] heat = weather(random, total);
        double[] level = new double[total];
        double[] state = start();
        for (int row = 1; row < total; row++) {
            level[row] = levelAt(row, state, rain, heat, 0);
        }
        double size =
                noise * Scale.of(Arrays.copyOfRange(level, WARM_UP_ROWS, total)).spread();
        double[] errors = wander(random, total, persistence);
        Arrays.setAll(level, row -> level[row] + size * errors[row]);
        return table(rain, heat, weather(random, total), level).slice(WARM_UP_ROWS, total);
    }

    /**
     * What a lasting rise of Rain does to Level after so many rows, on average over the first rows of a history.
     *
     * @param rows of the whole history, which with the seed settle its weather
     */
    public double effectOfRain(long seed, int rows, int firstRows, double rise, int after) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] rain = weather(random, WARM_UP_ROWS + rows);
        double[] heat = weather(random, WARM_UP_ROWS + rows);
        int ahead = Math.max(1, after);
        double[] state = start();
        double sum = 0;
        for (int origin = 1; origin < WARM_UP_ROWS + firstRows - ahead; origin++) {
            levelAt(origin, state, rain, heat, 0);
            double[] raised = state.clone();
            double[] plain = state.clone();
            double gap = 0;
            for (int row = origin + 1; origin >= WARM_UP_ROWS && row <= origin + ahead; row++) {
                gap = levelAt(row, raised, rain, heat, rise) - levelAt(row, plain, rain, heat, 0);
            }
            sum += gap;
        }
        return sum / (firstRows - ahead);
    }

    private double[] start() {
        return new double[] {this == SPRING ? 0 : 2, 2};
    }

    /** Takes the state on from the row before. */
    private double levelAt(int row, double[] state, double[] rain, double[] heat, double moreRain) {
        for (int substep = 0; substep < SUBSTEPS; substep++) {
            double share = (substep + 0.5) / SUBSTEPS;
            advance(
                    state,
                    moreRain + rain[row - 1] + share * (rain[row] - rain[row - 1]),
                    heat[row - 1] + share * (heat[row] - heat[row - 1]));
        }
        return this == STATIC ? Math.sqrt(moreRain + rain[row]) - 0.2 * heat[row] * heat[row] : state[1];
    }

    /** The same columns, but Level has nothing to do with the others: noise at persistence 0, a random walk at 1. */
    public static Table unrelated(long seed, int rows, double persistence) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] level = new double[rows];
        for (int row = 1; row < rows; row++) {
            level[row] = persistence * level[row - 1] + random.nextGaussian();
        }
        return table(weather(random, rows), weather(random, rows), weather(random, rows), level);
    }

    /** The state is the hidden quantity, then Level. */
    private void advance(double[] state, double rain, double heat) {
        double hidden = state[0];
        double level = state[1];
        double push = Math.sqrt(rain) - 0.3 * heat;
        double[] rates = switch (this) {
            case STATIC -> new double[] {0, 0};
            case TANK -> new double[] {0, 0.5 * push - 0.03 * level * Math.abs(level) - 0.05 * level};
            case SOIL -> new double[] {0, 0.3 * rain - 0.1 * heat * level};
            case CASCADE -> new double[] {push - 0.3 * hidden, 0.3 * hidden - 0.2 * level - 0.01 * Math.pow(level, 3)};
            case SPRING -> new double[] {0.2 * push - 0.25 * hidden - 0.1 * level - 0.01 * Math.pow(level, 3), hidden};
        };
        Arrays.setAll(state, index -> state[index] + rates[index] / SUBSTEPS);
    }

    private static double[] weather(SplittableRandom random, int rows) {
        return Arrays.stream(wander(random, rows, 0.7))
                .map(score -> Math.exp(0.45 * score))
                .toArray();
    }

    private static double[] wander(SplittableRandom random, int rows, double persistence) {
        double[] scores = new double[rows];
        scores[0] = random.nextGaussian();
        for (int row = 1; row < rows; row++) {
            scores[row] =
                    persistence * scores[row - 1] + Math.sqrt(1 - persistence * persistence) * random.nextGaussian();
        }
        return scores;
    }

    private static Table table(double[] rain, double[] heat, double[] decoy, double[] level) {
        return new Table(
                TimeAxis.ofNumbers(
                        "day", IntStream.range(0, level.length).asDoubleStream().toArray()),
                List.of(
                        new Column("Rain", "", rain),
                        new Column("Heat", "", heat),
                        new Column("Decoy", "", decoy),
                        new Column("Level", "", level)));
    }
}
