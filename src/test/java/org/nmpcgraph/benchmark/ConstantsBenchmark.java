package org.nmpcgraph.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.evidence.LearnedConstant;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/** How often the 90% ranges of formulas' constants hold the truth, under the faults that real records have. */
public final class ConstantsBenchmark {
    private static final Map<String, Double> TRUTH = Map.of("top", 50.0, "half", 3.0, "gain", 2.0, "leak", 0.15);

    /** What is added to the truth, in standard deviations of the fresh noise. */
    private enum Fault {
        NONE,
        SLOW_NOISE,
        DRIFT_AND_SEASON,
        MISSING_CAUSE
    }

    private ConstantsBenchmark() {}

    /** Takes the number of records of each kind. */
    public static void main(String[] arguments) {
        int runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 40;
        for (boolean isStock : List.of(false, true)) {
            report(isStock, 20, Fault.NONE, runs);
            Arrays.stream(Fault.values()).forEach(fault -> report(isStock, 120, fault, runs));
        }
    }

    private static void report(boolean isStock, int rows, Fault fault, int runs) {
        List<LearnedConstant> found = IntStream.range(0, runs)
                .boxed()
                .flatMap(seed -> GraphEvaluation.run(
                        graph(isStock),
                        record(isStock, rows, fault, new SplittableRandom(1000L * fault.ordinal() + seed)),
                        CalibrationOptions.defaults().withThreads(1),
                        progress -> {})
                        .assessment()
                        .constants()
                        .stream())
                .toList();
        long held = found.stream()
                .filter(own -> own.low() <= TRUTH.get(own.name()) && TRUTH.get(own.name()) <= own.high())
                .count();
        System.out.printf(
                Locale.ROOT,
                "%-10s %3d rows  %-16s holds %3.0f%% of %d  median error %.1f%%%n",
                isStock ? "stock" : "saturation",
                rows,
                fault,
                100.0 * held / found.size(),
                found.size(),
                100
                        * Errors.median(found.stream()
                                .mapToDouble(own -> Math.abs(own.value() / TRUTH.get(own.name()) - 1))
                                .toArray()));
    }

    private static Graph graph(boolean isStock) {
        Sketch sketch = new Sketch().driver("Cause").as(own -> own.withBetween(Between.PRECEDING));
        return (isStock
                        ? sketch.buildsUp("in", "Cause")
                                .by("gain * x")
                                .buildsUp("out", "Effect")
                                .falling()
                                .by("-leak * x")
                                .summator("link", "in", "out")
                        : sketch.follows("link", "Cause").by("top * x / (half + x)"))
                .measured("Effect", "link")
                .graph();
    }

    private static Table record(boolean isStock, int rows, Fault fault, SplittableRandom random) {
        double[] cause = Arrays.stream(lasting(rows, 0.7, random))
                .map(score -> 3 * Math.exp(0.8 * score))
                .toArray();
        double[] slow = lasting(rows, 0.9, random);
        double[] missing = lasting(rows, 0.5, random);
        double[] effect = new double[rows];
        double kept = Math.exp(-TRUTH.get("leak"));
        double level = 40;
        double drift = 0;
        for (int row = 0; row < rows; row++) {
            // A missing cause acts as the drawn one does: on a stock, it is a flow.
            double unseen = fault == Fault.MISSING_CAUSE ? 1.5 * missing[row] : 0;
            level = isStock
                    ? kept * level + (1 - kept) * (TRUTH.get("gain") * cause[row] + unseen) / TRUTH.get("leak")
                    : TRUTH.get("top") * cause[row] / (TRUTH.get("half") + cause[row]) + unseen;
            drift += 0.3 * random.nextGaussian();
            double added = fault == Fault.SLOW_NOISE
                    ? 2 * slow[row]
                    : fault == Fault.DRIFT_AND_SEASON ? drift + 2 * Math.sin(row * Math.PI / 6) : 0;
            effect[row] = level + added + random.nextGaussian();
        }
        return new Table(
                TimeAxis.ofNumbers(
                        "time", IntStream.range(0, rows).asDoubleStream().toArray()),
                List.of(new Column("Cause", "", cause), new Column("Effect", "", effect)));
    }

    /** Standard scores, each of which keeps a share of the one before. */
    private static double[] lasting(int rows, double kept, SplittableRandom random) {
        return DoubleStream.iterate(
                        random.nextGaussian(), last -> kept * last + Math.sqrt(1 - kept * kept) * random.nextGaussian())
                .limit(rows)
                .toArray();
    }
}
