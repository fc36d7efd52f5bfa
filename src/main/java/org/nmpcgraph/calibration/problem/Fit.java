package org.nmpcgraph.calibration.problem;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * One fit of a problem, in standard scores. What goes by a key can be handed on to a fit of a similar problem.
 *
 * @param weights by key, of the regressors
 * @param precisions by key, how firmly the evidence holds each group of constants to nothing. Regressors that
 *     it has dropped have none.
 * @param substeps the simulation's steps for each usual row
 * @param effectiveConstants how many constants the data determine
 * @param score its error, raised for the constants that bought it; infinite if it is untried or its run failed
 */
public record Fit(
        Constants constants,
        Map<String, double[]> weights,
        Map<String, Double> precisions,
        NoiseModel noise,
        int substeps,
        double effectiveConstants,
        double score) {
    /** A curve that levels off early then costs less than one measurement's error. */
    private static final double NEXT_TO_NO_SMOOTHING = 0.003;

    public static Fit untried(Constants constants, int substeps) {
        return new Fit(
                constants,
                Map.of(),
                Map.of(),
                NoiseModel.NONE,
                substeps,
                constants.toVector().length,
                Double.POSITIVE_INFINITY);
    }

    /** Takes at least one. */
    public static Fit bestOf(List<Fit> fits) {
        return Collections.min(fits, Comparator.comparingDouble(Fit::score));
    }

    /** What the precision of a link's rise is kept under. */
    public static String keyOfSize(String linkId) {
        return "size of " + linkId;
    }

    /** What the weight of a link's roughness is kept under. */
    public static String keyOfBends(String linkId) {
        return "bends of " + linkId;
    }

    public boolean failed() {
        return Double.isInfinite(score);
    }

    public Fit withConstants(Constants newConstants) {
        return new Fit(newConstants, weights, precisions, noise, substeps, effectiveConstants, score);
    }

    public Fit withWeights(Map<String, double[]> newWeights) {
        return new Fit(constants, newWeights, precisions, noise, substeps, effectiveConstants, score);
    }

    public Fit withNoise(NoiseModel newNoise) {
        return new Fit(constants, weights, precisions, newNoise, substeps, effectiveConstants, score);
    }

    public Fit withSubsteps(int newSubsteps) {
        return new Fit(constants, weights, precisions, noise, newSubsteps, effectiveConstants, score);
    }

    public Fit withScore(double newScore) {
        return new Fit(constants, weights, precisions, noise, substeps, effectiveConstants, newScore);
    }

    /** The problem with only the regressors that this fit has kept. */
    public FitProblem narrowed(FitProblem problem) {
        return problem.keeping(this::keeps);
    }

    public boolean keeps(RegressorGroup group) {
        return weights.containsKey(group.key()) && precisions.containsKey(group.key());
    }

    /** How many of a kept group's weights the data determine. The evidence has set its precision by that. */
    public double determinedOf(RegressorGroup group) {
        double[] own = weights.getOrDefault(group.key(), new double[0]);
        return precisions.getOrDefault(group.key(), 0.0) * Vectors.dot(own, own);
    }

    /** Does some work on each part of a problem in turn, and joins the results. */
    public Fit byParts(List<Part> parts, BiFunction<Part, Fit, Fit> work) {
        Map<String, double[]> allWeights = new HashMap<>();
        Fit all = new Fit(constants, allWeights, precisions, noise, substeps, 0, 1);
        for (Part part : parts) {
            Constants taken = part.takeFrom(constants);
            Fit own = work.apply(
                    part, new Fit(taken, weights, all.precisions, all.noise, substeps, effectiveConstants, score));
            allWeights.putAll(own.weights);
            all = new Fit(
                    part.putInto(all.constants, own.constants),
                    allWeights,
                    own.precisions,
                    own.noise,
                    Math.max(all.substeps, own.substeps),
                    all.effectiveConstants + own.effectiveConstants,
                    all.score * Math.pow(own.score, 1.0 / parts.size()));
        }
        return all;
    }

    /** With no link drawn towards nothing, as an honest range of its size needs. */
    public Fit unshrunk(FitProblem problem) {
        Map<String, Double> rest = new HashMap<>(precisions);
        problem.links().forEach(link -> rest.remove(keyOfSize(link.id())));
        return new Fit(constants, weights, rest, noise, substeps, effectiveConstants, score);
    }

    /** The same, and with next to nothing against any bend. */
    public Fit unsmoothed(FitProblem problem) {
        Map<String, Double> light = new HashMap<>(unshrunk(problem).precisions);
        problem.links().forEach(link -> light.merge(keyOfBends(link.id()), NEXT_TO_NO_SMOOTHING, Math::min));
        return new Fit(constants, weights, light, noise, substeps, effectiveConstants, score);
    }
}
