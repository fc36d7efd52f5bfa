package org.nmpcgraph.files.xmile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.run.Deviation;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;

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
    Deviation compareWith(Forecast forecast) {
        Map<String, Parameter> outputs = translation.listing().outputs();
        List<Track> tracks = outputs.values().stream()
                .map(output -> forecast.track(output.id()).orElseThrow())
                .toList();
        int[] watched = outputs.keySet().stream().mapToInt(this::slotOf).toArray();
        double[] rows = timing.rows();
        int skipped = forecast.time().size() - rows.length;
        double[] before = new double[watched.length];
        double[][] distances = new double[watched.length][rows.length];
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
                    distances[index][row] = distance(tracks.get(index).value()[skipped + row], earlier, now);
                }
            }
            Arrays.setAll(before, index -> values[watched[index]]);
            stockRates.forEach(stock ->
                    values[stock.slot()] += timing.dt() * stock.formula().getAsDouble());
        }
        // At the origin itself the application shows its free run, and not the state that it starts from.
        int first = translation.origin() == 0 ? 1 : 0;
        return Deviation.of(
                translation.listing().model(),
                forecast,
                track -> Arrays.copyOfRange(distances[tracks.indexOf(track)], first, rows.length));
    }

    private static double distance(double expected, double one, double other) {
        return Math.abs(expected - new Range(Math.min(one, other), Math.max(one, other)).clamp(expected));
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
