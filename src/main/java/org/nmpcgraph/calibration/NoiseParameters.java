package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Network;

/**
 * The sizes of a problem's noise as a vector that can be searched, with a weak prior on each. Standard deviations and
 * memories go by their logarithms.
 */
final class NoiseParameters {
    /** No noise is taken to be smaller than this many standard deviations of its output. */
    static final double LEAST = 1e-5;

    /** The prior lets a size be about e² times more or less than its guess. */
    private static final double LOG_DOUBT = 2;

    private static final double PER_LEVEL_DOUBT = 0.3;
    private static final double SHORTEST_MEMORY = 0.3;

    /**
     * A latent stock's process noise is at most this many times its guess. More would explain the next row a little better
     * by pushing the stock far from all that the functions were fitted on, and a forecast starts from there.
     */
    private static final double MOST_PROCESS_NOISE = 3;

    private enum Part {
        MEASUREMENT,
        QUICK,
        SLOW,
        MEMORY,
        PER_LEVEL,
        /** Of a stock that is not measured. */
        PROCESS
    }

    private record Entry(String id, Part part, double guess, double doubt, double least, double most) {}

    private final List<Entry> entries = new ArrayList<>();
    private final FitProblem problem;

    /** Takes the guesses from how large the innovations of a run were, and how far its latent stocks moved. */
    NoiseParameters(FitProblem problem, FilteredRun run) {
        this.problem = problem;
        Network network = problem.network();
        int[] nodes = problem.outputNodes();
        double duration = Math.max(2, problem.timeline().time(problem.lastMeasuredRow()));
        double typical = 0;
        for (int output = 0; output < nodes.length; output++) {
            double size = Errors.trimmedRootMeanSquare(run.innovationsOf(output));
            size = size > LEAST ? size : Math.max(LEAST, Errors.rootMeanSquare(run.innovationsOf(output)));
            size = Double.isNaN(size) ? 1 : size;
            addOutput(problem.outputs().get(output).id(), nodes[output], size, duration);
            typical += size / nodes.length;
        }
        for (int state = 0; state < network.stateCount(); state++) {
            int node = network.nodeOfState(state);
            if (network.stockAt(node) == state && Arrays.stream(nodes).noneMatch(output -> output == node)) {
                double spread = Scale.of(run.expected().visited(node)).spread();
                addSize(network.ownerOf(node), Part.PROCESS, 0.1 * typical * spread);
            }
        }
    }

    private void addOutput(String id, int node, double size, double duration) {
        Network network = problem.network();
        boolean isStock = network.stockAt(node) >= 0;
        if (!problem.isGoBetween(node)) {
            addSize(id, Part.MEASUREMENT, size / 2);
        }
        if (isStock || network.isRead(node)) {
            addSize(id, Part.QUICK, size / 2);
        }
        addSize(id, Part.SLOW, size / (isStock ? 8 : 3));

        entries.add(new Entry(
                id, Part.MEMORY, Math.log(duration) / 2, LOG_DOUBT, Math.log(SHORTEST_MEMORY), Math.log(2 * duration)));
        entries.add(new Entry(id, Part.PER_LEVEL, 0, PER_LEVEL_DOUBT, -2, 2));
    }

    private void addSize(String id, Part part, double guess) {
        double log = Math.log(guess);
        double rise = part == Part.PROCESS ? Math.log(MOST_PROCESS_NOISE) : 3 * LOG_DOUBT;
        entries.add(new Entry(id, part, log, LOG_DOUBT, log - 3 * LOG_DOUBT, log + rise));
    }

    int size() {
        return entries.size();
    }

    double guess(int index) {
        return entries.get(index).guess();
    }

    double doubt(int index) {
        return entries.get(index).doubt();
    }

    double within(int index, double value) {
        return Math.max(entries.get(index).least(), Math.min(entries.get(index).most(), value));
    }

    /** The guesses, with all memories at a power of the guessed one. */
    double[] guessesWithMemory(double power) {
        return entries.stream()
                .mapToDouble(entry -> entry.part() == Part.MEMORY ? power * entry.guess() : entry.guess())
                .toArray();
    }

    double[] vectorOf(NoiseModel model) {
        return IntStream.range(0, size())
                .mapToDouble(index -> within(index, valueIn(model, entries.get(index))))
                .toArray();
    }

    private static double valueIn(NoiseModel model, Entry entry) {
        return switch (entry.part()) {
            case MEASUREMENT -> Math.log(model.of(entry.id()).measurement());
            case QUICK -> Math.log(model.of(entry.id()).quick());
            case SLOW -> Math.log(model.of(entry.id()).slow());
            case MEMORY -> Math.log(model.of(entry.id()).memory());

            case PER_LEVEL -> model.of(entry.id()).perLevel();
            case PROCESS -> Math.log(model.stocks().getOrDefault(entry.id(), 0.0));
        };
    }

    NoiseModel modelOf(double[] vector) {
        Map<String, Map<Part, Double>> byOutput = new LinkedHashMap<>();
        Map<String, Double> stocks = new LinkedHashMap<>();
        for (int index = 0; index < vector.length; index++) {
            Entry entry = entries.get(index);
            double value = entry.part() == Part.PER_LEVEL ? vector[index] : Math.exp(vector[index]);
            if (entry.part() == Part.PROCESS) {
                stocks.put(entry.id(), value);
            } else {
                byOutput.computeIfAbsent(entry.id(), id -> new EnumMap<>(Part.class))
                        .put(entry.part(), value);
            }
        }
        Map<String, Noise> outputs = new LinkedHashMap<>();
        byOutput.forEach((id, parts) -> outputs.put(
                id,
                new Noise(
                        Math.max(parts.getOrDefault(Part.MEASUREMENT, 0.0), LEAST),
                        parts.getOrDefault(Part.QUICK, 0.0),
                        parts.getOrDefault(Part.SLOW, 0.0),
                        parts.getOrDefault(Part.MEMORY, 0.0),
                        parts.getOrDefault(Part.PER_LEVEL, 0.0))));
        return new NoiseModel(outputs, stocks);
    }
}
