package org.nmpcgraph.calibration.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.estimation.Trait;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.statistics.HeavyTails;

/** The logarithms of the sizes of a problem's noise as a vector that can be searched, with a weak prior on each. */
final class NoiseParameters {
    /** No noise is taken to be smaller than this many standard deviations of its output. */
    static final double LEAST = 1e-5;

    /** The prior lets a size be about e² times more or less than its guess. */
    static final double LOG_DOUBT = 2;

    /** Beside a wandering level, what fades does so within so many usual steps. Anything slower is the level's. */
    private static final double LONGEST_MEMORY_BESIDE_LEVEL = 20;

    /**
     * A latent stock's process noise is at most this many times its guess. More would explain the next row a little
     * better by pushing the stock far from all that the functions were fitted on, and a forecast starts from there.
     */
    private static final double MOST_PROCESS_NOISE = 3;

    private enum Size {
        MEASUREMENT,
        QUICK,
        SLOW,
        MEMORY,
        LEVEL,
        SLOPE,
        /** Of a stock that is not measured. */
        PROCESS,
        /** Of the traits of records, each named like its kind. */
        OF_START,
        OF_LEVEL,
        OF_STRENGTH
    }

    private static final Map<Size, Trait.Kind> TRAITS = Map.of(
            Size.OF_START, Trait.Kind.START, Size.OF_LEVEL, Trait.Kind.LEVEL, Size.OF_STRENGTH, Trait.Kind.STRENGTH);

    private record Entry(String id, Size size, double guess, Range allowed) {
        Trait trait() {
            return new Trait(Objects.requireNonNull(TRAITS.get(size)), id);
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private final FitProblem problem;

    /** Takes the guesses from how large the innovations of a run were, and how far its latent stocks moved. */
    NoiseParameters(FitProblem problem, FilteredRun run, boolean wanders) {
        this.problem = problem;
        Network network = problem.network();
        int[] nodes = problem.outputNodes();
        double typical = 0;
        for (int index = 0; index < nodes.length; index++) {
            Parameter output = problem.outputs().get(index);
            double size = HeavyTails.deviationOf(run.eachOf(index, ExtendedKalmanFilter.Update::innovation));
            size = Double.isNaN(size) ? 1 : Math.max(LEAST, size);
            addOutput(output.id(), nodes[index], size, output.patterns().level().overruling(wanders));
            typical += size / nodes.length;
        }
        for (int state = 0; state < network.stateCount(); state++) {
            int node = network.nodeOfState(state);
            if (network.stockAt(node) == state && Arrays.stream(nodes).noneMatch(output -> output == node)) {
                double spread = Scale.of(run.expected().visited(node)).spread();
                addSize(network.ownerOf(node), Size.PROCESS, 0.1 * typical * spread);
            }
        }
        for (Trait trait : problem.traits()) {
            addTrait(trait, typical, run);
        }
    }

    /** Records are first taken to differ much in what is measured, and by a tenth in all else. */
    private void addTrait(Trait trait, double noise, FilteredRun run) {
        int node = problem.network().nodeOrNone(trait.id());
        switch (trait.kind()) {
            case START ->
                addSize(
                        trait.id(),
                        Size.OF_START,
                        problem.network().structure().isMeasured(trait.id())
                                ? 0.3
                                : 0.1 * Scale.of(run.expected().visited(node)).spread());
            case LEVEL -> addSize(trait.id(), Size.OF_LEVEL, problem.network().stockAt(node) >= 0 ? noise / 8 : 0.3);
            case STRENGTH -> addSize(trait.id(), Size.OF_STRENGTH, 0.1);
        }
    }

    private void addOutput(String id, int node, double size, boolean wanders) {
        Network network = problem.network();
        boolean isStock = network.stockAt(node) >= 0;
        if (!problem.isGoBetween(node)) {
            addSize(id, Size.MEASUREMENT, size / 2);
        }
        if (isStock || network.isRead(node)) {
            addSize(id, Size.QUICK, size / 2);
        }
        addSize(id, Size.SLOW, size / (isStock ? 8 : 3));
        double duration = Math.max(2, problem.duration());
        double longest = Math.log(wanders ? LONGEST_MEMORY_BESIDE_LEVEL : 2 * duration);
        entries.add(new Entry(id, Size.MEMORY, longest / 2, new Range(-1, longest)));
        if (wanders) {
            addSize(id, Size.LEVEL, size / 8);
            addSize(id, Size.SLOPE, size / 64);
        }
    }

    private void addSize(String id, Size size, double guess) {
        double log = Math.log(guess);
        double rise = size == Size.PROCESS
                ? Math.log(MOST_PROCESS_NOISE)
                : size == Size.OF_STRENGTH ? LOG_DOUBT : 3 * LOG_DOUBT;
        entries.add(new Entry(id, size, log, new Range(log - 3 * LOG_DOUBT, log + rise)));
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

    /** The guesses with all memories short, and with all long. */
    List<double[]> guesses() {
        return Stream.of(0.3, 1.5)
                .map(power -> entries.stream()
                        .mapToDouble(entry -> entry.size() == Size.MEMORY ? power * entry.guess() : entry.guess())
                        .toArray())
                .toList();
    }

    /** A size that the model lacks gets its guess. */
    double[] vectorOf(NoiseModel model) {
        return entries.stream()
                .mapToDouble(entry -> valueIn(model, entry) > 0
                        ? entry.allowed().clamp(Math.log(valueIn(model, entry)))
                        : entry.guess())
                .toArray();
    }

    private static double valueIn(NoiseModel model, Entry entry) {
        return switch (entry.size()) {
            case MEASUREMENT -> model.of(entry.id()).measurement();
            case QUICK -> model.of(entry.id()).quick();
            case SLOW -> model.of(entry.id()).slow();
            case MEMORY -> model.of(entry.id()).memory();
            case LEVEL -> model.of(entry.id()).level();
            case SLOPE -> model.of(entry.id()).slope();
            case PROCESS -> model.stocks().getOrDefault(entry.id(), 0.0);
            case OF_START, OF_LEVEL, OF_STRENGTH -> model.traits().getOrDefault(entry.trait(), 0.0);
        };
    }

    NoiseModel modelOf(double[] vector) {
        Map<String, Map<Size, Double>> byOutput = new LinkedHashMap<>();
        Map<String, Double> stocks = new LinkedHashMap<>();
        Map<Trait, Double> traits = new LinkedHashMap<>();
        for (int index = 0; index < vector.length; index++) {
            Entry entry = entries.get(index);
            if (TRAITS.containsKey(entry.size())) {
                traits.put(entry.trait(), Math.exp(vector[index]));
            } else if (entry.size() == Size.PROCESS) {
                stocks.put(entry.id(), Math.exp(vector[index]));
            } else {
                byOutput.computeIfAbsent(entry.id(), id -> new EnumMap<>(Size.class))
                        .put(entry.size(), Math.exp(vector[index]));
            }
        }
        Map<String, Noise> outputs = new LinkedHashMap<>();
        byOutput.forEach((id, sizes) -> outputs.put(
                id,
                new Noise(
                        Math.max(sizes.getOrDefault(Size.MEASUREMENT, 0.0), LEAST),
                        sizes.getOrDefault(Size.QUICK, 0.0),
                        sizes.getOrDefault(Size.SLOW, 0.0),
                        sizes.getOrDefault(Size.MEMORY, 0.0),
                        sizes.getOrDefault(Size.LEVEL, 0.0),
                        sizes.getOrDefault(Size.SLOPE, 0.0))));
        return new NoiseModel(outputs, stocks, 0, traits);
    }
}
