package org.nmpcgraph.forecast;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.calibration.problem.LinkInput;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.Counts;

/**
 * The rows at which a forecast gives a function an input beyond those that it was learned from.
 *
 * @param widening for each row, by how much the usual error is to grow, since past forecasts stayed nearer to the data
 */
record Extrapolation(boolean[] rows, double[] widening, List<String> warnings) {

    /** Takes the first member's future. */
    static Extrapolation of(Model model, MemberFuture future, TimeAxis time) {
        Network network = future.run().network;
        boolean[] rows = new boolean[time.size()];
        double[] excess = new double[time.size()];
        Map<String, String> warnings = new LinkedHashMap<>();
        for (LinkInput arrow : LinkInput.allOf(model.structure().links())) {
            LearnedLink link = model.structure().links().get(arrow.link());
            if (link.law().isPresent() && link.learnedConstants().isEmpty()) {
                continue;
            }
            Scale scale = network.scaling().inputsOf(link).get(arrow.input());
            double[] learned = Vectors.map(model.coverageOf(link.id(), arrow.input()), scale::toStandard);
            Range span = new Range(learned[0], learned[learned.length - 1]);
            double width = span.max() - span.min();
            double[] inputs = future.ahead().of(network.inputOfLink(arrow.link(), arrow.input()));
            double[] distances = Vectors.map(inputs, input -> Math.abs(input - span.clamp(input)));
            int[] beyond =
                    Vectors.indices(rows.length, row -> distances[row] > 2 * Thresholds.NEGLIGIBLE * width + 1e-5);
            for (int row : beyond) {
                rows[row] = true;
                excess[row] = Math.max(excess[row], width > 0 ? distances[row] / width : 0);
            }
            String quantity = (link.type() == ComponentType.DIFFERENTIAL ? "the change of " : "")
                    + Sentences.quantity(model.graph(), link.inputs().get(arrow.input()));
            String news = width == 0 && link.law().isEmpty()
                    ? " moves. It never changed in the history, so the forecast leaves its effect out."
                    : " goes beyond what the model learned from. The forecast is less sure there.";
            if (beyond.length > 0) {
                String when = "In " + Counts.of(beyond.length, "row") + ", first at " + time.label(beyond[0]);
                warnings.putIfAbsent(quantity, when + ", " + quantity + news);
            }
        }
        return new Extrapolation(rows, Vectors.map(excess, own -> 1 + Math.log1p(own)), List.copyOf(warnings.values()));
    }
}
