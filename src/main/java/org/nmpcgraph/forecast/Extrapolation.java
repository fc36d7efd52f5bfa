package org.nmpcgraph.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.Counts;

/** Finds the rows at which a forecast gives a function an input beyond those that it was learned from. */
final class Extrapolation {
    /** An input may pass the learned span by this share of it before it counts. */
    private static final double TOLERANCE = 0.02;

    private final boolean[] rows;

    /** For each row, how far the furthest input lies beyond, in spans of what was learned from. */
    private final double[] excess;

    private final List<String> warnings = new ArrayList<>();

    /** Takes the first member's run after the origin. */
    Extrapolation(Model model, MemberRun.Future future, TimeAxis time) {
        Network network = future.member().network();
        Trajectory run = future.values();
        rows = new boolean[time.size()];
        excess = new double[time.size()];
        Set<String> named = new HashSet<>();
        List<LearnedLink> links = network.structure().links();
        for (int index = 0; index < links.size(); index++) {
            LearnedLink link = links.get(index);
            boolean isGiven = link.law().filter(law -> law.learned().isEmpty()).isPresent();
            for (int axis = 0; !isGiven && axis < link.inputs().size(); axis++) {
                double[] inputs = run.of(network.inputOfLink(index, axis));
                int[] beyond = rowsBeyond(
                        inputs,
                        model.coverageOf(link.id(), axis),
                        network.scaling().inputsOf(link).get(axis));
                Arrays.stream(beyond).forEach(row -> rows[row] = true);
                String quantity = (link.type() == ComponentType.DIFFERENTIAL ? "the change of " : "")
                        + Sentences.quantity(model.graph(), link.inputs().get(axis));
                if (beyond.length > 0 && named.add(quantity)) {
                    double[] learned = model.coverageOf(link.id(), axis);
                    boolean neverMoved = learned[0] == learned[learned.length - 1]
                            && link.law().isEmpty();
                    warnings.add("In " + Counts.of(beyond.length, "row") + ", first at " + time.label(beyond[0]) + ", "
                            + quantity
                            + (neverMoved
                                    ? " moves. It never changed in the history, so the forecast leaves its effect out."
                                    : " goes beyond what the model learned from. The forecast is less sure there."));
                }
            }
        }
    }

    private int[] rowsBeyond(double[] scores, double[] learned, Scale scale) {
        double least = scale.toStandard(learned[0]);
        double greatest = scale.toStandard(learned[learned.length - 1]);
        double margin = TOLERANCE * (greatest - least) + 1e-5;
        for (int row = 0; row < scores.length && greatest > least; row++) {
            double beyond = Math.max(least - scores[row], scores[row] - greatest) / (greatest - least);
            excess[row] = beyond > excess[row] ? beyond : excess[row];
        }
        return IntStream.range(0, scores.length)
                .filter(row -> scores[row] < least - margin || scores[row] > greatest + margin)
                .toArray();
    }

    /** For each row, by how much the usual error is to grow, since past forecasts stayed nearer to the data. */
    double[] widening() {
        return Arrays.stream(excess).map(spans -> 1 + Math.log1p(spans)).toArray();
    }

    boolean[] rows() {
        return rows;
    }

    List<String> warnings() {
        return warnings;
    }
}
