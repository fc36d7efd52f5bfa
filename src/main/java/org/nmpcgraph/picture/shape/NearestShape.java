package org.nmpcgraph.picture.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.Finding;
import org.nmpcgraph.function.Curve;
import org.nmpcgraph.function.LawFit;
import org.nmpcgraph.function.LawFunction;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.graph.law.LawExpression;
import org.nmpcgraph.graph.law.UsualShape;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.structure.Structure;

/**
 * The simplest of the usual formulas that fits as well as a learned curve.
 *
 * @param law with all its constants to be learned
 * @param text with the constants that come nearest to the curve
 */
public record NearestShape(Law law, String text) {
    /** A formula may miss the curve by this many times the doubt that the data leave about the curve's shape. */
    private static final double DOUBTS = 1.5;

    /** Whatever that doubt, a miss within the first share of the curve's spread passes, and one beyond the second fails. */
    private static final Range ALLOWED_MISS = new Range(0.03, 0.1);

    private static final double FIRMNESS = 1e-3;

    /** Takes some tenths of a second. Nothing for a link that has a formula, acts in percent, or is not borne out. */
    public static Optional<NearestShape> of(CalibratedModel calibrated, String id) {
        Model model = calibrated.model();
        if (!(model.lead().functions().get(id) instanceof Curve curve) || !isOpenToFormula(calibrated, id)) {
            return Optional.empty();
        }
        // The two ends are rounded outwards, perhaps to where a formula is undefined.
        double[] inputs = Arrays.copyOfRange(model.coverageOf(id, 0), 1, model.coverageOf(id, 0).length - 1);
        double[] values = valuesOf(curve, inputs);
        double allowed = ALLOWED_MISS.clamp(DOUBTS * doubtOf(model, id, inputs))
                * Scale.of(values).spread();
        ToDoubleFunction<LawFunction> miss = formula ->
                Math.sqrt(StatUtils.sumSq(Errors.between(valuesOf(formula, inputs), values)) / inputs.length);
        return candidates(curve.axes().get(0).direction())
                .collect(Collectors.groupingBy(law -> law.constants().size(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(alike -> alike.stream()
                        .map(law -> new LawFit(inputs, inputs, values, FIRMNESS).nearest(law, curve.axes()))
                        .filter(formula -> miss.applyAsDouble(formula) <= allowed)
                        .min(Comparator.comparingDouble(miss))
                        .stream())
                .findFirst()
                .map(formula -> new NearestShape(
                        formula.law(),
                        formula.law().textWith(formula::valueOf, 3).replace(" * ", "·")));
    }

    public String offer() {
        return "This is close to " + text + ". Use it?";
    }

    private static boolean isOpenToFormula(CalibratedModel calibrated, String id) {
        Graph graph = calibrated.model().graph();
        Coupling link = (Coupling) graph.get(id);
        Structure withFormula = new Structure(graph.with(link.withLaw(Law.of(LawExpression.X))));
        return !link.straight()
                && !LinkPatterns.isValley(graph, id)
                && Arrays.stream(calibrated.model().coverageOf(id, 0))
                                .distinct()
                                .count()
                        > 2
                && calibrated.model().lead().scaling().logarithms().keySet().stream()
                        .allMatch(withFormula::hasOwnUnit)
                && calibrated
                        .assessment()
                        .link(id)
                        .filter(found -> found.finding() == Finding.SUPPORTED)
                        .isPresent();
    }

    /** Each shape as it is, and on a base of its own. */
    private static Stream<Law> candidates(Sign direction) {
        return Arrays.stream(UsualShape.values())
                .flatMap(shape -> shape == UsualShape.PROPORTIONAL || shape == UsualShape.STRAIGHT
                        ? Stream.of(shape.lawFor(direction))
                        : Stream.of(
                                shape.lawFor(direction),
                                Law.of("base + " + shape.lawFor(direction).text())));
    }

    /** In spreads of the curve, and apart from its height and size, which other links may make up for. */
    private static double doubtOf(Model model, String id, double[] inputs) {
        List<double[]> shapes = model.draws().stream()
                .map(draw -> Errors.standardised(valuesOf(draw.function(id), inputs)))
                .toList();
        return shapes.size() < 2
                ? 0
                : Errors.rootMeanSquare(shapes.stream()
                                .skip(1)
                                .flatMapToDouble(shape -> Arrays.stream(Errors.between(shape, shapes.get(0))))
                                .toArray())
                        / Model.NUDGE;
    }

    private static double[] valuesOf(MonotoneFunction curve, double[] inputs) {
        return Arrays.stream(inputs).map(input -> curve.value(input, 0)).toArray();
    }
}
