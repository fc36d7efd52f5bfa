package org.nmpcgraph.model.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Jacobian;
import org.nmpcgraph.model.simulation.Network;

/**
 * The linear algebra of the state filter: the covariance of the states and then the disturbances, and the gains that
 * follow from it. Slopes come with a column for each state and then for each port. One thread owns it.
 */
final class KalmanCovariance {
    /** A surprise beyond this many standard deviations may be a wrong entry, and corrects only this much. */
    static final double CREDIBLE_SURPRISE = 4;

    /** No state is ever more uncertain than this many times its usual spread. */
    private static final double WIDEST_DOUBT = 3;

    /** At a shift, the level is in doubt by this many times the shift and the noise: the past says nothing of it. */
    private static final double DOUBT_AT_SHIFT = 30;

    final Disturbances disturbances;

    /** What this row's measurements have added to each state and disturbance so far. */
    final double[] correction;

    /** Of the last measurement: what each state and disturbance gained for a unit of its innovation. */
    final double[] gains;

    /** Of the last measurement: its surprise, less what the row's earlier measurements explain. */
    double innovation;

    double innovationVariance;

    /** The variance of the innovation, widened if it was not credible. */
    double credibleVariance;

    private final Gauge[] gauges;
    private final Noise[] noise;
    private final boolean followsJumps;
    private final int states;
    private final int size;
    private final int[] stockOf;
    private final int[] column;
    private final double[] processVariance;
    private final double[] widest;
    private final double[] varianceFactor;

    /** Whether a gauge has been read since the start. Its first reading has nothing to be doubted against. */
    private final boolean[] isKnown;

    private final double[][] covariance;
    private final double[][] product;
    private final double[] slopes;

    /** The spreads are how much each state usually varies. */
    KalmanCovariance(Network network, List<Gauge> gauges, NoiseModel model, double[] spreads) {
        this.gauges = gauges.toArray(Gauge[]::new);
        disturbances = new Disturbances(network, gauges, model);
        noise = gauges.stream().map(gauge -> model.of(gauge.id())).toArray(Noise[]::new);
        followsJumps = model.followsJumps();
        states = network.stateCount();
        size = states + disturbances.count();
        stockOf =
                gauges.stream().mapToInt(gauge -> network.stockAt(gauge.node())).toArray();
        column = IntStream.range(0, size)
                .map(index -> index < states ? index : states + disturbances.portOf(index - states))
                .toArray();
        processVariance = network.stateIds().stream()
                .mapToDouble(id -> Math.pow(model.stocks().getOrDefault(id, 0.0), 2))
                .toArray();
        widest = Arrays.stream(spreads)
                .map(spread -> WIDEST_DOUBT * Math.max(spread, 1))
                .toArray();
        varianceFactor = new double[gauges.size()];
        isKnown = new boolean[gauges.size()];
        covariance = new double[size][size];
        product = new double[states][size];
        slopes = new double[size];
        gains = new double[size];
        correction = new double[size];
    }

    /** Begins with each state in doubt by a standard deviation, and the disturbances as unknown as they usually are. */
    void start(int row, double[] doubts, double[] levels) {
        setLevels(levels);
        Arrays.fill(isKnown, !followsJumps);
        Arrays.stream(covariance).forEach(line -> Arrays.fill(line, 0));
        for (int state = 0; state < states; state++) {
            covariance[state][state] = doubts[state] * doubts[state];
        }
        for (int index = states; index < size; index++) {
            Disturbances.Source source = disturbances.sources[index - states];
            covariance[index][index] = source.lasts()
                    ? Math.min(row, 1)
                    : Math.max(1, varianceFactor[source.gauge()]) * source.varianceGainedIn(Double.POSITIVE_INFINITY);
        }
    }

    /**
     * Carries the covariance over a step, for which the disturbances have already faded.
     *
     * @param transition each state's slopes by the states before the step and by the ports during it
     * @param levels what each gauge is expected to read at the row
     */
    void predict(int row, double span, double[][] transition, double[] levels) {
        double meanFactor = setLevels(levels);
        fadeDisturbances();
        carryStates(transition);
        for (int state = 0; state < states; state++) {
            covariance[state][state] += span * meanFactor * processVariance[state];
        }
        for (int gauge = 0; gauge < gauges.length; gauge++) {
            if (stockOf[gauge] >= 0) {
                covariance[stockOf[gauge]][stockOf[gauge]] +=
                        span * varianceFactor[gauge] * noise[gauge].quick() * noise[gauge].quick();
            }
        }
        limitDoubts();
        for (int gauge = 0; gauge < gauges.length; gauge++) {
            double shift = gauges[gauge].shiftAt(row);
            if (shift != 0) {
                forgetLevel(gauge, DOUBT_AT_SHIFT * (Math.abs(shift) + noise[gauge].measurement()), transition);
            }
        }
    }

    /** The variance of a reading, before it is taken in. */
    double varianceOf(int gauge, double[] gaugeSlopes) {
        spread(gaugeSlopes);
        for (int index = 0; index < size; index++) {
            gains[index] = Errors.dot(covariance[index], slopes);
        }
        double measurement = noise[gauge].measurement();
        return Math.max(0, Errors.dot(slopes, gains)) + varianceFactor[gauge] * measurement * measurement;
    }

    /** Takes in a measurement that lies so far from what was expected before any of this row's. */
    void update(int gauge, double[] gaugeSlopes, double surprise) {
        innovationVariance = varianceOf(gauge, gaugeSlopes);
        innovation = surprise - Errors.dot(slopes, correction);
        double credible = CREDIBLE_SURPRISE * CREDIBLE_SURPRISE * innovationVariance;
        boolean doubted = isKnown[gauge] && innovation * innovation > credible;
        double excess = doubted ? Math.abs(innovation) / Math.sqrt(credible) : 1;
        isKnown[gauge] = true;
        credibleVariance = innovationVariance * excess;
        double shrinking = 1 / credibleVariance;
        if (followsJumps && excess > 1) {
            // If the jump was real, the state is still off by the part that was not believed.
            shrinking -= Math.pow(innovation * (1 / innovationVariance - 1 / credibleVariance), 2);
        }
        for (int row = 0; row < size; row++) {
            Jacobian.addMultiple(-gains[row] * shrinking, gains, covariance[row]);
        }
        for (int index = 0; index < size; index++) {
            gains[index] /= credibleVariance;
            correction[index] += gains[index] * innovation;
        }
    }

    private double setLevels(double[] levels) {
        Arrays.fill(correction, 0);
        double sum = 0;
        for (int gauge = 0; gauge < gauges.length; gauge++) {
            varianceFactor[gauge] = noise[gauge].varianceFactorAt(levels[gauge]);
            sum += varianceFactor[gauge];
        }
        return gauges.length == 0 ? 1 : sum / gauges.length;
    }

    private void fadeDisturbances() {
        for (int index = states; index < size; index++) {
            double kept = disturbances.kept[index - states];
            for (int other = 0; other < size; other++) {
                covariance[index][other] *= kept;
                covariance[other][index] *= kept;
            }
            covariance[index][index] += varianceFactor[disturbances.sources[index - states].gauge()]
                    * disturbances.gainedVariance[index - states];
        }
    }

    private void carryStates(double[][] transition) {
        for (int state = 0; state < states; state++) {
            Arrays.fill(product[state], 0);
            for (int index = 0; index < size; index++) {
                double slope = transition[state][column[index]];
                if (slope != 0) {
                    Jacobian.addMultiple(slope, covariance[index], product[state]);
                }
            }
        }
        for (int state = 0; state < states; state++) {
            spread(transition[state]);
            for (int other = state; other < size; other++) {
                covariance[state][other] = other < states ? Errors.dot(product[other], slopes) : product[state][other];
                covariance[other][state] = covariance[state][other];
            }
        }
    }

    private void limitDoubts() {
        for (int state = 0; state < states; state++) {
            if (covariance[state][state] > widest[state] * widest[state]) {
                double excess = Math.sqrt(covariance[state][state]) / widest[state];
                for (int other = 0; other < size; other++) {
                    covariance[state][other] /= excess;
                    covariance[other][state] /= excess;
                }
            }
        }
    }

    /** A stock that would decay from its new level may have gained the lasting flow that holds it there. */
    private void forgetLevel(int gauge, double doubt, double[][] transition) {
        int stock = stockOf[gauge];
        double lasting = doubt;
        if (stock >= 0) {
            covariance[stock][stock] += doubt * doubt;
            lasting *= 1 - transition[stock][stock];
        }
        for (int index = states; index < size; index++) {
            Disturbances.Source source = disturbances.sources[index - states];
            covariance[index][index] += source.gauge() == gauge && source.lasts() ? lasting * lasting : 0;
        }
    }

    /** Gives each disturbance the slope of its port. */
    private void spread(double[] byStateAndPort) {
        for (int index = 0; index < size; index++) {
            slopes[index] = byStateAndPort[column[index]];
        }
    }
}
