package org.nmpcgraph.files.xmile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Model;

/** Runs the equations by Euler's method, as another tool will, to see how closely they follow the forecast. */
final class EulerRun {
    private record Step(int slot, DoubleSupplier formula) {}

    private final Translation translation;
    private final Timing timing;
    private final Map<String, Integer> slots = new HashMap<>();
    private final double[] values;
    private final List<Step> algebra;
    private final List<Step> stockRates = new ArrayList<>();

    EulerRun(Translation translation) {
        this.translation = translation;
        timing = translation.timing();
        List<Variable> variables = translation.equations().variables();
        values = new double[variables.size() + 1];
        algebra = translation.equations().inOrder().stream()
                .flatMap(List::stream)
                .map(variable -> step(variable, variable.formula()))
                .toList();
        for (Variable variable : variables) {
            if (variable.kind() == Variable.Kind.STOCK) {
                Step start = step(variable, variable.formula());
                values[start.slot()] = start.formula().getAsDouble();
                Stream<Formula> flows = variable.inflows().stream().map(Formula.Name::new);
                stockRates.add(step(variable, flows.reduce(Formula::plus).orElseThrow()));
            }
        }
    }

    /** The greatest distance from the forecast at any row, as a share of the span that the parameter visits. */
    Deviation compareWith(Forecast forecast, Model model) {
        List<Track> tracks = forecast.tracks();
        int[] watched = tracks.stream()
                .mapToInt(track -> slotOf(translation.nameOf(track.parameter())))
                .toArray();
        double[] before = new double[watched.length];
        double[] greatest = new double[watched.length];
        double[] rows = timing.rows();
        int timeSlot = slotOf(Formula.Name.TIME.text());
        int row = 0;
        for (long step = 0; row < rows.length; step++) {
            values[timeSlot] = timing.start() + step * timing.dt();
            algebra.forEach(
                    equation -> values[equation.slot()] = equation.formula().getAsDouble());
            for (; row < rows.length && rows[row] <= values[timeSlot]; row++) {
                for (int index = 0; index < watched.length; index++) {
                    double now = values[watched[index]];
                    // A row between two steps is met by any value between theirs.
                    double earlier = rows[row] < values[timeSlot] ? before[index] : now;
                    greatest[index] =
                            Math.max(greatest[index], distance(tracks.get(index).value()[row], earlier, now));
                }
            }
            Arrays.setAll(before, index -> values[watched[index]]);
            stockRates.forEach(stock ->
                    values[stock.slot()] += timing.dt() * stock.formula().getAsDouble());
        }
        return IntStream.range(0, watched.length)
                .mapToObj(index -> new Deviation(
                        tracks.get(index).parameter(), greatest[index] / spanOf(tracks.get(index), model)))
                .max(Comparator.comparingDouble(Deviation::share))
                .orElseThrow();
    }

    private static double distance(double expected, double one, double other) {
        if (Double.isNaN(expected)) {
            return 0;
        }
        double distance = Math.abs(expected - new Range(Math.min(one, other), Math.max(one, other)).clamp(expected));
        return Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
    }

    /** A parameter that hardly moves here, as under constant drivers, is judged by how it moved in the history. */
    private double spanOf(Track track, Model model) {
        DoubleSummaryStatistics seen =
                Arrays.stream(track.value()).filter(Double::isFinite).summaryStatistics();
        Scale usual = model.usual(
                translation.structure(),
                translation.structure().originOf(track.parameter().id()));
        return Math.max(seen.getMax() - seen.getMin(), usual.spread());
    }

    private Step step(Variable variable, Formula formula) {
        return new Step(slotOf(variable.name()), formula.compile(name -> {
            int slot = slotOf(name);
            return () -> values[slot];
        }));
    }

    private int slotOf(String name) {
        return slots.computeIfAbsent(name, unseen -> slots.size());
    }
}
