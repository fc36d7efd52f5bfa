package org.nmpcgraph.calibration.fitting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.model.statistics.Vectors;

/** The logarithms of the sizes of a problem's noise as a vector that can be searched, with a weak prior on each. */
final class NoiseParameters {
    /** No noise is taken to be smaller than this many standard deviations of its output. */
    static final double LEAST = 1e-5;

    /** The prior lets a size be about e² times more or less than its guess. */
    static final double LOG_DOUBT = 2;

    /** Beside a wandering level, what fades does so within so many usual steps. Anything slower is the level's. */
    private static final double LONGEST_MEMORY_BESIDE_LEVEL = 20;

    private record Entry(Noise.Source source, double guess, Range allowed) {}

    private final List<Entry> entries = new ArrayList<>();
    private final FitProblem problem;
    private double typical;

    /** Takes the guesses from the innovations of a run. */
    NoiseParameters(FitProblem problem, FilteredRun run, boolean wanders) {
        this.problem = problem;
        int[] nodes = problem.outputNodes();

        for (int index = 0; index < nodes.length; index++) {
            Parameter output = problem.outputs().get(index);
            double size = HeavyTails.deviationOf(run.innovationsOf(index));
            size = Double.isNaN(size) ? 1 : Math.max(LEAST, size);
            addOutput(output.id(), nodes[index], size, output.patterns().level().overruling(wanders));
            typical += size / nodes.length;
        }

        problem.traits().forEach(trait -> addSize(trait.id(), trait.kind(), guessOf(trait, run)));
    }

    /** Records are first taken to differ much in what is measured, and by a tenth in all else. */
    private double guessOf(Noise.Source trait, FilteredRun run) {
        Network network = problem.network();
        int node = network.nodeOf(trait.id());
        return switch (trait.kind()) {
            case RECORD_START ->
                network.structure().isMeasured(trait.id())
                        ? 0.3
                        : 0.1 * Scale.of(run.expected().visited(node)).spread();
            case RECORD_LEVEL -> network.stockAt(node) >= 0 ? typical / 8 : 0.3;
            default -> 0.1;
        };
    }

    private void addOutput(String id, int node, double size, boolean wanders) {
        Network network = problem.network();
        boolean isStock = network.stockAt(node) >= 0;
        if (!problem.isGoBetween(node)) {
            addSize(id, Noise.MEASUREMENT, size / 2);
        }
        if (isStock || network.isRead(node)) {
            addSize(id, Noise.QUICK, size / 2);
        }
        addSize(id, Noise.SLOW, size / (isStock ? 8 : 3));
        double longest = Math.log(wanders ? LONGEST_MEMORY_BESIDE_LEVEL : 2 * problem.duration());
        entries.add(new Entry(Noise.MEMORY.at(id), longest / 2, new Range(-1, longest)));
        if (wanders) {
            addSize(id, Noise.LEVEL, size / 8);
            addSize(id, Noise.SLOPE, size / 64);
        }
    }

    private void addSize(String id, Noise kind, double guess) {
        double log = Math.log(guess);
        double rise = kind == Noise.RECORD_STRENGTH ? LOG_DOUBT : 3 * LOG_DOUBT;
        entries.add(new Entry(kind.at(id), log, new Range(log - 3 * LOG_DOUBT, log + rise)));
    }

    int size() {
        return entries.size();
    }

    double guess(int index) {
        return entries.get(index).guess();
    }

    double within(int index, double value) {
        return entries.get(index).allowed().clamp(value);
    }

    /** A size that the model lacks gets its guess. */
    double[] vectorOf(NoiseModel model) {
        return Vectors.of(entries, entry -> {
            double size = model.sizes().getOrDefault(entry.source(), 0.0);
            return size > 0 ? entry.allowed().clamp(Math.log(size)) : entry.guess();
        });
    }

    NoiseModel modelOf(double[] vector) {
        Map<Noise.Source, Double> sizes = new LinkedHashMap<>();
        IntStream.range(0, vector.length)
                .forEach(index -> sizes.put(entries.get(index).source(), Math.exp(vector[index])));
        problem.outputs().forEach(output -> sizes.merge(Noise.MEASUREMENT.at(output.id()), LEAST, Math::max));
        return new NoiseModel(sizes, 0);
    }
}
