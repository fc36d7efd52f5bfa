package org.nmpcgraph.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.estimation.LinearisedRun;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Constants;

/** Learns the sizes of a fit's noise: those under which the filter's innovations are likeliest, by Fisher's scoring. */
public final class NoiseFit {
    /** The latest rows say most about the future, and this many settle a handful of sizes. */
    private static final int MOST_ROWS = 1200;

    /** Large graphs get fewer rows, so that one step of the search takes about this many multiplications at most. */
    private static final double MOST_WORK = 2e7;

    private static final int FEWEST_ROWS = 100;
    private static final int STEPS_FROM_GUESS = 6;
    private static final int STEPS_FROM_FIT = 2;
    private static final double NUDGE = 1e-3;
    private static final double LONGEST_STEP = 1.5;

    /** A step that gains less log-likelihood than half of this is the last. */
    private static final double IDLE_GAIN = 0.5;

    /** Beyond this many standard deviations an innovation counts only linearly. */
    private static final double HUBER_LIMIT = 4;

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
        return guess(problem, problem.measured());
    }

    /** Like {@link #guess(FitProblem)}, by the changes of a run's residuals. */
    public static NoiseModel guess(FitProblem problem, double[][] residuals) {
        Map<String, Noise> outputs = new LinkedHashMap<>();
        for (Parameter output : problem.outputs()) {
            double[] values = Errors.present(residuals[outputs.size()]);
            double change = Errors.rootMeanSquare(IntStream.range(1, values.length)
                    .mapToDouble(row -> values[row] - values[row - 1])
                    .toArray());
            double size = change > NoiseParameters.LEAST ? Math.min(change, 1) / 2 : NoiseParameters.LEAST;
            outputs.put(output.id(), new Noise(size, size, size / 4, 10, 0));
        }
        return new NoiseModel(outputs, Map.of());
    }

    /** Searches from a short and from a long memory. */
    public static NoiseModel learn(FitProblem problem, int substeps, Constants constants) {
        NoiseModel guess = guess(problem);
        return along(problem, substeps, constants, guess)
                .map(fit -> fit.best(
                        STEPS_FROM_GUESS, fit.parameters.guessesWithMemory(0.3), fit.parameters.guessesWithMemory(1.5)))
                .orElse(guess);
    }

    /** Searches from the noise of a similar fit. */
    public static NoiseModel relearn(FitProblem problem, int substeps, Constants constants, NoiseModel before) {
        return along(problem, substeps, constants, before)
                .map(fit -> fit.best(STEPS_FROM_FIT, fit.parameters.vectorOf(before)))
                .orElse(before);
    }

    private static Optional<NoiseFit> along(FitProblem problem, int substeps, Constants constants, NoiseModel noise) {
        double size = problem.network().stateCount() + 2.0 * problem.outputs().size();
        int affordable = (int) Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, MOST_WORK / (2 * Math.pow(size, 4))));
        int[] rows = problem.measuredRows();
        int firstRow = rows[Math.max(0, rows.length - affordable)];
        double[] doubts = Gauge.doubtsOnMeasuredStocks(problem.network(), problem.gauges());
        ExtendedKalmanFilter filter = FilteredRun.filterFor(problem, substeps, noise);
        LinearisedRun run = new LinearisedRun(filter, doubts);
        return FilteredRun.of(problem, filter, constants, noise, doubts, () -> {
                    if (filter.row() >= firstRow) {
                        run.note();
                    }
                })
                .map(filtered -> new NoiseFit(run, new NoiseParameters(problem, filtered)));
    }

    private NoiseModel best(int steps, double[]... starts) {
        return parameters.modelOf(Arrays.stream(starts)
                .map(start -> descend(at(start), steps))
                .min(Comparator.comparingDouble(Point::cost))
                .orElseThrow()
                .vector());
    }

    private Point descend(Point start, int steps) {
        Point point = start;
        for (int count = 0; count < steps; count++) {
            double[] step = scoringStep(point);
            Point next = moved(point, step, 1);
            next = next.cost() < point.cost() ? next : moved(point, step, 0.3);
            double gain = point.cost() - next.cost();
            point = gain > 0 ? next : point;
            if (!(gain > IDLE_GAIN)) {
                break;
            }
        }
        return point;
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
            cost += costOf(innovations.values()[index], innovations.variances()[index]);
        }
        for (int index = 0; index < vector.length; index++) {
            cost += Math.pow((vector[index] - parameters.guess(index)) / parameters.doubt(index), 2);
        }
        return new Point(vector, innovations, Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost);
    }

    /** Minus twice the log-likelihood of one innovation, up to a constant. */
    static double costOf(double innovation, double variance) {
        double score = Math.abs(innovation) / Math.sqrt(variance);
        return Math.log(variance) + (score <= HUBER_LIMIT ? score * score : HUBER_LIMIT * (2 * score - HUBER_LIMIT));
    }

    private double[] scoringStep(Point point) {
        int size = parameters.size();

        // Two rows a measurement: the slopes of its score's mean, and of the logarithm of its variance.
        DMatrixRMaj slopes = new DMatrixRMaj(size, 2 * point.innovations().values().length);
        DMatrixRMaj descent = new DMatrixRMaj(size, 1);
        for (int parameter = 0; parameter < size; parameter++) {
            double[] nudged = point.vector().clone();
            nudged[parameter] += NUDGE;
            double gradient =
                    noteSlopes(point.innovations(), run.filteredWith(parameters.modelOf(nudged)), parameter, slopes);
            double distance = point.vector()[parameter] - parameters.guess(parameter);
            descent.set(parameter, -gradient - 2 * distance / Math.pow(parameters.doubt(parameter), 2));
        }
        DMatrixRMaj information = new DMatrixRMaj(size, size);
        CommonOps_DDRM.multTransB(slopes, slopes, information);
        for (int parameter = 0; parameter < size; parameter++) {
            // A size that would leap is damped by itself, so that it does not hold the others back.
            information.add(
                    parameter,
                    parameter,
                    2 / Math.pow(parameters.doubt(parameter), 2)
                            + Math.abs(descent.get(parameter)) / (2 * LONGEST_STEP));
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
            double ofMean = (there.values()[index] - values[index]) / (NUDGE * deviation);
            double ofVariance = (there.variances()[index] / variances[index] - 1) / NUDGE;
            gradient +=
                    ofVariance + Math.min(1, HUBER_LIMIT / Math.abs(score)) * score * (2 * ofMean - score * ofVariance);
            slopes.unsafe_set(parameter, 2 * index, Math.sqrt(2) * ofMean);
            slopes.unsafe_set(parameter, 2 * index + 1, ofVariance);
        }
        return gradient;
    }
}
