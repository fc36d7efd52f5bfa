package org.nmpcgraph.model.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * The slopes of a fit along one filtered run. The filter can be run again on them under any noise, far quicker than on
 * the model itself, which is what makes the noise cheap to learn.
 */
public final class LinearisedRun {
    /** The arrays are those of {@link ExtendedKalmanFilter} at one row. */
    private record Row(
            double span,
            double[][] transition,
            double[][] slopes,
            double[] departures,
            double[] entered,
            double[] moved) {}

    /**
     * The innovations of all measurements in turn.
     *
     * @param variances under the noise that they were filtered with
     */
    public record Innovations(double[] values, double[] variances) {}

    private final ExtendedKalmanFilter filter;
    private final double[] doubts;
    private final List<Row> rows = new ArrayList<>();
    private final int firstRow;
    private int measurements;

    public LinearisedRun(ExtendedKalmanFilter filter, int firstRow) {
        this.filter = filter;
        this.firstRow = firstRow;
        doubts = filter.firstDoubts();
    }

    /** Notes the filter's present row. */
    public void note() {
        if (filter.row() < firstRow) {
            return;
        }
        rows.add(new Row(
                rows.isEmpty() ? 0 : filter.timeline.span(filter.row()),
                copyOf(filter.transition),
                copyOf(filter.slopes),
                filter.departures.clone(),
                filter.entered.clone(),
                filter.moved.clone()));
        measurements += Errors.count(filter.departures);
    }

    public Innovations filteredWith(NoiseModel noise) {
        Pass pass = new Pass(noise);
        for (Row row : rows) {
            pass.moveTo(row);
            pass.measureAt(row);
        }
        return pass.innovations;
    }

    /** The filter on its way along the noted rows, under other noise. */
    private final class Pass {
        private final KalmanCovariance kalman;
        private final Innovations innovations = new Innovations(new double[measurements], new double[measurements]);
        private final int states = doubts.length;

        /** How far the states and ports now are from those of the noted run. */
        private final double[] apart = new double[states + filter.entered.length];

        private final double[] next = new double[states];
        private int count;

        Pass(NoiseModel noise) {
            kalman = new KalmanCovariance(filter.network, filter.gauges, noise);
        }

        void moveTo(Row row) {
            if (row.span() == 0) {
                kalman.start(doubts);
                Arrays.fill(apart, 0);
            } else {
                kalman.disturbances.fade(row.span());
                kalman.predict(row.span(), row.transition());
            }
            double[] byPort = kalman.disturbances.byPort();
            for (int port = 0; port < byPort.length; port++) {
                apart[states + port] = byPort[port] - row.entered()[port];
            }
            for (int state = 0; state < states; state++) {
                next[state] = Vectors.dot(row.transition()[state], apart);
            }
            System.arraycopy(next, 0, apart, 0, states);
        }

        void measureAt(Row row) {
            for (int gauge : filter.order) {
                double surprise = row.departures()[gauge] - kalman.disturbances.onReading(gauge);
                if (!Double.isNaN(surprise)) {
                    double[] slopes = row.slopes()[gauge];
                    kalman.update(gauge, slopes, surprise - Vectors.dot(slopes, apart));
                    innovations.values[count] = kalman.innovation;
                    innovations.variances[count++] = kalman.innovationVariance;
                }
            }
            for (int state = 0; state < states; state++) {
                apart[state] += kalman.correction[state] - row.moved()[state];
            }
            kalman.disturbances.add(1, kalman.correction, states);
        }
    }

    private static double[][] copyOf(double[][] matrix) {
        return Vectors.table(matrix.length, row -> matrix[row].clone());
    }
}
