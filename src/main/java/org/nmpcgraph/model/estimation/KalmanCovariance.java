package org.nmpcgraph.model.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * The linear algebra of the state filter: the covariance of the states and then the disturbances, and the gains that
 * follow from it. Slopes come with a column for each state and then for each port. One thread owns it.
 */
final class KalmanCovariance {

    final Disturbances disturbances;

    /** What this row's measurements have added to each state and disturbance so far. */
    final double[] correction;

    /** Of the last measurement: what each state and disturbance gained for a unit of its innovation. */
    final double[] gains;

    /** Of the last measurement: its surprise, less what the row's earlier measurements explain. */
    double innovation;

    double innovationVariance;

    private final double[] measurementNoise;
    private final int states;
    private final int size;
    private final int[] stockOf;

    /** Of each state and disturbance among the slopes, or -1. */
    private final int[] column;

    private final double[] processVariance;

    /** How much records differ in the start of each state; 0 where that is not said. */
    private final double[] startOfRecords;

    /** Whether a gauge has been read since the start. Its first reading has nothing to be doubted against. */
    private final boolean[] isKnown;

    private final double[][] covariance;
    private final double[][] product;
    private final double[] slopes;

    KalmanCovariance(Network network, List<Gauge> gauges, NoiseModel model) {
        disturbances = new Disturbances(network, gauges, model);
        measurementNoise = Vectors.of(gauges, gauge -> model.of(Noise.MEASUREMENT, gauge.id()));
        states = network.stateCount();
        size = states + disturbances.count();
        stockOf =
                gauges.stream().mapToInt(gauge -> network.stockAt(gauge.node())).toArray();
        column = new int[size];
        for (int index = 0; index < size; index++) {
            int port = index < states ? 0 : disturbances.portOf(index - states);
            column[index] = index < states ? index : port < 0 ? -1 : states + port;
        }
        processVariance = Vectors.of(network.stateIds(), id -> Math.pow(model.of(Noise.PROCESS, id), 2));
        for (int gauge = 0; gauge < stockOf.length; gauge++) {
            if (stockOf[gauge] >= 0) {
                processVariance[stockOf[gauge]] +=
                        Math.pow(model.of(Noise.QUICK, gauges.get(gauge).id()), 2);
            }
        }

        startOfRecords = Vectors.of(network.stateIds(), id -> model.of(Noise.RECORD_START, id));
        isKnown = new boolean[gauges.size()];
        covariance = new double[size][size];
        product = new double[states][size];
        slopes = new double[size];
        gains = new double[size];
        correction = new double[size];
    }

    /** Begins with each state in doubt by a standard deviation, and the disturbances as unknown as they usually are. */
    void start(double[] doubts) {
        disturbances.clear();
        Arrays.fill(correction, 0);
        Arrays.fill(isKnown, false);
        for (int index = 0; index < size; index++) {
            Arrays.fill(covariance[index], 0);
            covariance[index][index] = index < states
                    ? Math.pow(startOfRecords[index] > 0 ? startOfRecords[index] : doubts[index], 2)
                    : disturbances.sources[index - states].firstVariance();
        }
    }

    /**
     * Carries the covariance over a step, for which the disturbances have already faded.
     *
     * @param transition each state's slopes by the states before the step and by the ports during it
     */
    void predict(double span, double[][] transition) {
        disturbances.carry(covariance, states);
        for (int index = 0; index < size; index++) {
            correction[index] = 0;
            disturbances.carry(covariance[index], states);
            covariance[index][index] += index < states ? 0 : disturbances.gainedVariance[index - states];
        }
        carryStates(transition);
        for (int state = 0; state < states; state++) {
            covariance[state][state] += span * processVariance[state];
        }
    }

    /**
     * Takes in a measurement that lies so far from what was expected before any of this row's. A surprise from the
     * heavy tails corrects no more than one at their limit, until the next row bears it out.
     */
    void update(int gauge, double[] gaugeSlopes, double surprise) {
        spread(gaugeSlopes, gauge);
        for (int index = 0; index < size; index++) {
            gains[index] = Vectors.dot(covariance[index], slopes);
        }
        double measurement = measurementNoise[gauge];
        innovationVariance = Math.max(0, Vectors.dot(slopes, gains)) + measurement * measurement;
        innovation = surprise - Vectors.dot(slopes, correction);
        double limit = HeavyTails.LIMIT * HeavyTails.LIMIT * innovationVariance;
        double believed =
                isKnown[gauge] && innovation * innovation > limit ? Math.sqrt(limit) / Math.abs(innovation) : 1;
        isKnown[gauge] = true;
        double perVariance = 1 / innovationVariance;
        // If the jump was real, the state is still off by the part that was not believed.
        double unbelieved = innovation * (1 - believed) * perVariance;
        double shrinking = believed * perVariance - unbelieved * unbelieved;
        for (int row = 0; row < size; row++) {
            Vectors.addMultiple(-gains[row] * shrinking, gains, covariance[row]);
        }
        for (int index = 0; index < size; index++) {
            gains[index] *= believed * perVariance;
            correction[index] += gains[index] * innovation;
        }
    }

    /** Errors of the estimate, each for the states and then the disturbances. */
    List<double[]> draws(int count) {
        EigenDecomposition_F64<DMatrixRMaj> axes = DecompositionFactory_DDRM.eig(size, true, true);
        double[][] draws = new double[size > 0 && axes.decompose(new DMatrixRMaj(covariance)) ? count : 0][size];
        SplittableRandom random = new SplittableRandom(0);
        for (double[] draw : draws) {
            for (int axis = 0; axis < size; axis++) {
                double length = Math.sqrt(Math.max(0, axes.getEigenvalue(axis).real));
                Vectors.addMultiple(length * random.nextGaussian(), axes.getEigenVector(axis).data, draw);
            }
        }
        return List.of(draws);
    }

    private void carryStates(double[][] transition) {
        for (int state = 0; state < states; state++) {
            Arrays.fill(product[state], 0);
            for (int index = 0; index < size; index++) {
                if (column[index] >= 0 && transition[state][column[index]] != 0) {
                    Vectors.addMultiple(transition[state][column[index]], covariance[index], product[state]);
                }
            }
        }
        for (int state = 0; state < states; state++) {
            spread(transition[state], -1);
            for (int other = state; other < size; other++) {
                covariance[state][other] = other < states ? Vectors.dot(product[other], slopes) : product[state][other];
                covariance[other][state] = covariance[state][other];
            }
        }
    }

    /** Gives each disturbance the slope of its port, or 1 if it adds to the gauge's reading. */
    private void spread(double[] byStateAndPort, int gauge) {
        for (int index = 0; index < size; index++) {
            slopes[index] = column[index] >= 0
                    ? byStateAndPort[column[index]]
                    : disturbances.addsToReading(index - states, gauge) ? 1 : 0;
        }
    }
}
