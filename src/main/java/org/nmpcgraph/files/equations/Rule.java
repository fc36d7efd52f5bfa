package org.nmpcgraph.files.equations;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.model.simulation.DriverRates;

/** How a series gets its value at a row. Before the first row, the first value holds. */
public sealed interface Rule {
    /** Gives any series at any row, as a number or as the place where it stands. */
    interface Cells {
        Formula at(String series, int row);
    }

    /** Takes the rows' times on the model's clock. */
    Formula at(double[] times, int row, Cells cells);

    /** From other series at the same row. */
    record Computed(Formula formula) implements Rule {
        @Override
        public Formula at(double[] times, int row, Cells cells) {
            return formula.reading(name -> cells.at(name, row));
        }
    }

    /** A series so many rows before. */
    record Earlier(String source, int rows) implements Rule {
        @Override
        public Formula at(double[] times, int row, Cells cells) {
            return cells.at(source, Math.max(0, row - rows));
        }
    }

    /** A series so long before. One that moves in steps gives its mean over the interval that the row covers. */
    record Delayed(String source, double delay, Between between) implements Rule {
        @Override
        public Formula at(double[] times, int row, Cells cells) {
            int last = times.length - 1;
            IntFunction<Formula> value = at -> cells.at(source, Math.max(0, Math.min(at, last)));
            if (between == Between.LINEAR || last == 0) {
                double time = times[row] - delay;
                int before = rowAtOrBefore(times, time);
                double share =
                        before < 0 || before == last ? 0 : (time - times[before]) / (times[before + 1] - times[before]);
                return value.apply(before).times(1 - share).plus(share, value.apply(before + 1));
            }
            int ahead = between == Between.PRECEDING ? 1 : 0;
            double from = timeOf(times, row - ahead) - delay;
            double to = timeOf(times, row - ahead + 1) - delay;
            Formula mean = Formula.Constant.ZERO;
            double reached = from;
            for (int interval = rowAtOrBefore(times, from); reached < to; interval++) {
                double end = interval < last ? Math.min(to, times[interval + 1]) : to;
                mean = mean.plus((end - reached) / (to - from), value.apply(interval + ahead));
                reached = end;
            }
            return mean;
        }

        /** The rows just outside keep the nearest step. */
        private static double timeOf(double[] times, int row) {
            int last = times.length - 1;
            return row < 0 ? 2 * times[0] - times[1] : row > last ? 2 * times[last] - times[last - 1] : times[row];
        }

        private static int rowAtOrBefore(double[] times, double time) {
            int found = Arrays.binarySearch(times, time);
            return found >= 0 ? found : -found - 2;
        }
    }

    /** How fast a series changes, which is a weighted sum of up to three neighbouring rows. */
    record Rate(String source, Between between) implements Rule {
        @Override
        public Formula at(double[] times, int row, Cells cells) {
            int first = Math.max(0, Math.min(row - 1, times.length - 3));
            double[] near = Arrays.copyOfRange(times, first, Math.min(first + 3, times.length));
            Formula rate = Formula.Constant.ZERO;
            for (int tap = 0; tap < near.length; tap++) {
                double[] pulse = new double[near.length];
                pulse[tap] = 1;
                rate = rate.plus(DriverRates.of(near, pulse, between)[row - first], cells.at(source, first + tap));
            }
            return rate;
        }
    }

    /**
     * A running average, which goes on from its own value at the row before.
     *
     * @param memory the time in which a row's weight fades to 1/e
     * @param since when the record begins, before which nothing counts
     */
    record Averaged(String source, String own, double memory, double since) implements Rule {
        @Override
        public Formula at(double[] times, int row, Cells cells) {
            double share =
                    Math.expm1((times[row - 1] - times[row]) / memory) / Math.expm1((since - times[row]) / memory);
            return cells.at(own, row - 1).times(1 - share).plus(share, cells.at(source, row));
        }
    }
}
