package org.nmpcgraph.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.fitting.FitSettings;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.scoring.Candidate;
import org.nmpcgraph.calibration.solver.NormalEquations;
import org.nmpcgraph.forecast.odds.Paths;
import org.nmpcgraph.function.LawFunction;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.law.ConstantUnits;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.LearnedLink;

/** Measures how well the data determine the formulas' learned constants, in the fit that is shown. */
final class ConstantRanges {
    /** Enough to know a range's width within a few percent. */
    private static final int DRAWS = 600;

    /** Constants cannot be told apart if their errors go together this closely, and each may be off by half. */
    private static final double TWIN_CORRELATION = 0.98;

    /**
     * The errors are one for each draw, and the margin is half the range. Both are in the constant's logarithm if it
     * goes by ratios.
     */
    private record Estimate(
            LearnedLink link, String name, double value, boolean byRatio, double[] errors, double margin) {
        double share() {
            return byRatio ? margin : margin / Math.abs(value);
        }

        boolean isVague() {
            return share() > 0.5;
        }

        double end(int side) {
            double end = byRatio
                    ? value * Math.exp(side * Math.signum(value) * Math.min(margin, Math.log(Float.MAX_VALUE)))
                    : value + side * margin;
            return link.law().orElseThrow().rangeOf(name).clamp(end);
        }
    }

    private ConstantRanges() {}

    static List<LearnedConstant> of(Calibration calibration) {
        Model model = calibration.model();
        Candidate lead = calibration.ensemble().lead();
        FitProblem problem = lead.wholeIn(calibration.ensemble().origins());
        if (!problem.learnsConstants()) {
            return List.of();
        }
        FitSettings settings = lead.specification().settings();
        List<Fit> draws = calibration.summary().stoppedEarly()
                ? List.of()
                : new Fitter(() -> {})
                        .drawsAround(
                                problem, lead.latest(), settings, DRAWS, NormalEquations.RIDGE * Thresholds.NEGLIGIBLE);
        // The errors that a fit leaves understate the noise, by the constants that it took to get them.
        double freedom = Math.max(1, problem.measurements() - lead.latest().effectiveConstants());
        double reach = new TDistribution(freedom).inverseCumulativeProbability(1 - Paths.TAIL)
                * Math.sqrt(problem.measurements() / freedom);
        List<Estimate> estimates = new ArrayList<>();
        for (LearnedLink link : problem.links()) {
            int index = problem.links().indexOf(link);
            for (String name : link.learnedConstants()) {
                ToDoubleFunction<Fit> valueIn =
                        fit -> ((LawFunction) fit.constants().functions().get(index)).valueOf(name);
                double value = valueIn.applyAsDouble(lead.latest());
                boolean byRatio = link.law().orElseThrow().scalesAnExponential(name);
                double[] drawn = Vectors.of(draws.stream().skip(1).toList(), valueIn);
                double[] errors =
                        Vectors.map(drawn, own -> (byRatio ? Math.log(own / value) : own - value) / Model.NUDGE);
                double margin = reach * Math.sqrt(StatUtils.variance(errors));
                estimates.add(new Estimate(link, name, value, byRatio, errors, margin));
            }
        }
        ConstantUnits units = new ConstantUnits(model.graph(), model.clock().period());
        return estimates.stream()
                .map(own -> new LearnedConstant(
                        own.link.id(),
                        own.name,
                        own.end(0),
                        own.end(-1),
                        own.end(1),
                        units.of(own.link.id(), own.name),
                        remarkOn(own, estimates, model.graph())))
                .toList();
    }

    private static String remarkOn(Estimate own, List<Estimate> all, Graph graph) {
        List<String> twins = all.stream()
                .filter(other -> !other.equals(own)
                        && own.isVague()
                        && other.isVague()
                        && Math.abs(Errors.correlation(own.errors, other.errors)) > TWIN_CORRELATION)
                .map(other ->
                        other.name + (other.link.equals(own.link) ? "" : " of " + Labels.of(graph, other.link.id())))
                .toList();
        if (!twins.isEmpty()) {
            return "The data cannot tell it apart from " + Labels.list(twins) + ". Give one of them a value.";
        }
        Range bounds = own.link.law().orElseThrow().rangeOf(own.name);
        if (Math.min(own.value - bounds.min(), bounds.max() - own.value) < (own.end(1) - own.end(-1)) / 100) {
            return "It rests at its bound.";
        }
        return own.share() > 100 ? "The data say next to nothing of its size." : "";
    }
}
