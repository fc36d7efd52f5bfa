package org.nmpcgraph.calibration.fitting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.Part;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.LinearisedRun;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.model.statistics.Thresholds;

/** Learns the sizes of a fit's noise: those under which the filter's innovations are likeliest, by Fisher's scoring. */
public final class NoiseFit {

    /** Large graphs get fewer rows, so that one step of the search takes about this many multiplications at most. */
    private static final double MOST_WORK = 2e7;

    /** What may be so many times the noise is taken nearly as the data show it. */
    private static final double FREELY = 3;

    private static final int MOST_STEPS = 6;
    private static final double LONGEST_STEP = 1.5;

    /** A step that gains less log-likelihood than half of this is the last. */
    private static final double IDLE_GAIN = 0.5;

    /** The cost is minus twice the logarithm of likelihood and prior. */
    private record Point(double[] vector, LinearisedRun.Innovations innovations, double cost) {}

    private final LinearisedRun run;
    private final NoiseParameters parameters;

    private NoiseFit(LinearisedRun run, NoiseParameters parameters) {
        this.run = run;
        this.parameters = parameters;
    }

    /** Judged by the outputs' own changes, with no model: half of each is taken to stay. */
    public static NoiseModel guess(FitProblem problem) {
        Map<Noise.Source, Double> sizes = plainTraitsOf(problem, 1.0 / FREELY);
        for (int output = 0; output < problem.outputs().size(); output++) {
            String id = problem.outputs().get(output).id();
            double change = Errors.rootMeanSquare(Errors.changesOf(problem.measured()[output]));
            double size = change > NoiseParameters.LEAST ? Math.min(change, 1) / 2 : NoiseParameters.LEAST;
            sizes.put(Noise.MEASUREMENT.at(id), size);
            sizes.put(Noise.QUICK.at(id), size);
            sizes.put(Noise.SLOW.at(id), size / 4);
            sizes.put(Noise.MEMORY.at(id), 10.0);
        }
        return new NoiseModel(sizes, 0);
    }

    /** Beside noise of this size, each record gets the level, and the start of a measured stock, that it shows. */
    static Map<Noise.Source, Double> plainTraitsOf(FitProblem problem, double noise) {
        Map<Noise.Source, Double> traits = new LinkedHashMap<>();
        Network network = problem.network();
        for (Parameter output : network.scaling().byRecord() ? problem.outputs() : List.<Parameter>of()) {
            boolean isStock = network.stockAt(network.nodeOf(output.id())) >= 0;
            traits.put(Noise.RECORD_LEVEL.at(output.id()), isStock ? noise / FREELY : noise * FREELY);
            if (isStock) {
                traits.put(Noise.RECORD_START.at(network.structure().originOf(output.id())), noise * FREELY);
            }
        }
        traits.keySet().retainAll(problem.traits());
        return traits;
    }

    /**
     * Searches from the fit's own noise, if it has any.
     *
     * @param wanders whether the outputs have wandering levels, where the user has not chosen
     */
    public static Fit learn(FitProblem whole, Fit ofWhole, boolean wanders) {
        BiFunction<Part, Fit, Fit> search = (part, fit) -> {
            FitProblem problem = part.problem();
            boolean isKnown =
                    problem.outputs().stream().allMatch(own -> fit.noise().of(Noise.MEASUREMENT, own.id()) > 0);
            Fit start = isKnown ? fit : fit.withNoise(guess(problem));
            NoiseModel found = along(problem, start, wanders)
                    .map(own -> own.from(isKnown ? fit.noise() : NoiseModel.NONE))
                    .orElse(start.noise());
            return fit.withNoise(fit.noise().joinedWith(found));
        };
        return ofWhole.withNoise(ofWhole.byParts(Part.split(whole), search).noise());
    }

    private static Optional<NoiseFit> along(FitProblem problem, Fit fit, boolean wanders) {
        double size = problem.network().stateCount() + 2.0 * problem.outputs().size();
        // The latest rows say most about the future.
        int affordable = (int) new Range(Thresholds.ENOUGH_ROWS / 10.0, Thresholds.ENOUGH_ROWS)
                .clamp(MOST_WORK / (2 * Math.pow(size, 4)));
        int[] rows = problem.measuredRows();
        int firstRow = rows.length == 0 ? 0 : rows[Math.max(0, rows.length - affordable)];
        // How much records differ shows only in many of them, each from its start.
        int firstNoted = problem.traits().isEmpty() || rows.length == 0
                ? firstRow
                : problem.timeline().startOfRecord(rows[Math.max(0, rows.length - 3 * affordable)]);
        ExtendedKalmanFilter filter = FilteredRun.filterFor(problem, fit);
        LinearisedRun run = new LinearisedRun(filter, firstNoted);
        return FilteredRun.of(problem, fit, filter, filter.firstDoubts(), run::note)
                .map(filtered -> new NoiseFit(run, new NoiseParameters(problem, filtered, wanders)));
    }

    private NoiseModel from(NoiseModel start) {
        Point point = at(parameters.vectorOf(start));
        for (int count = 0; count < MOST_STEPS; count++) {
            double[] step = scoringStep(point);
            Point next = moved(point, step, 1);
            next = next.cost() < point.cost() ? next : moved(point, step, 0.3);
            double gain = point.cost() - next.cost();
            point = gain > 0 ? next : point;
            if (!(gain > IDLE_GAIN)) {
                break;
            }
        }
        return parameters.modelOf(point.vector());
    }

    private Point moved(Point point, double[] step, double share) {
        double[] vector = new double[step.length];
        Arrays.setAll(vector, index -> parameters.within(index, point.vector()[index] + share * step[index]));
        return at(vector);
    }

    private Point at(double[] vector) {
        LinearisedRun.Innovations innovations = run.filteredWith(parameters.modelOf(vector));
        double cost = 0;
        for (int index = 0; index < innovations.values().length; index++) {
            cost += ExtendedKalmanFilter.Update.devianceOf(
                    innovations.values()[index], innovations.variances()[index]);
        }
        for (int index = 0; index < vector.length; index++) {
            cost += Math.pow((vector[index] - parameters.guess(index)) / NoiseParameters.LOG_DOUBT, 2);
        }
        return new Point(vector, innovations, Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost);
    }

    private double[] scoringStep(Point point) {
        int size = parameters.size();

        // Two rows a measurement: the slopes of its score's mean, and of the logarithm of its variance.
        DMatrixRMaj slopes = new DMatrixRMaj(size, 2 * point.innovations().values().length);
        DMatrixRMaj descent = new DMatrixRMaj(size, 1);
        for (int parameter = 0; parameter < size; parameter++) {
            double[] nudged = point.vector().clone();
            nudged[parameter] += Model.NUDGE;
            double gradient =
                    noteSlopes(point.innovations(), run.filteredWith(parameters.modelOf(nudged)), parameter, slopes);
            double distance = point.vector()[parameter] - parameters.guess(parameter);
            descent.set(parameter, -gradient - 2 * distance / Math.pow(NoiseParameters.LOG_DOUBT, 2));
        }
        DMatrixRMaj information = new DMatrixRMaj(size, size);
        CommonOps_DDRM.multTransB(slopes, slopes, information);
        for (int parameter = 0; parameter < size; parameter++) {
            // A size that would leap is damped by itself, so that it does not hold the others back.
            information.add(
                    parameter,
                    parameter,
                    2 / Math.pow(NoiseParameters.LOG_DOUBT, 2) + Math.abs(descent.get(parameter)) / (2 * LONGEST_STEP));
        }
        DMatrixRMaj step = new DMatrixRMaj(size, 1);
        if (!CommonOps_DDRM.solveSPD(information, descent, step)) {
            return new double[size];
        }
        CommonOps_DDRM.scale(Math.min(1, LONGEST_STEP / CommonOps_DDRM.elementMaxAbs(step)), step);
        return step.data;
    }

    /** Fills one parameter's slopes from what its nudge did to the innovations, and returns the slope of their cost. */
    private static double noteSlopes(
            LinearisedRun.Innovations here, LinearisedRun.Innovations there, int parameter, DMatrixRMaj slopes) {
        double[] values = here.values();
        double[] variances = here.variances();
        double gradient = 0;
        for (int index = 0; index < values.length; index++) {
            double deviation = Math.sqrt(variances[index]);
            double score = values[index] / deviation;
            double ofMean = (there.values()[index] - values[index]) / (Model.NUDGE * deviation);
            double ofVariance = (there.variances()[index] / variances[index] - 1) / Model.NUDGE;
            gradient += ofVariance + HeavyTails.weight(score, 1) * score * (2 * ofMean - score * ofVariance);
            slopes.unsafe_set(parameter, 2 * index, Math.sqrt(2) * ofMean);
            slopes.unsafe_set(parameter, 2 * index + 1, ofVariance);
        }
        return gradient;
    }
}
