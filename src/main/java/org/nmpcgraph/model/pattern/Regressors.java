package org.nmpcgraph.model.pattern;

import org.nmpcgraph.model.statistics.Vectors;

/** A group of columns that add to an output, each by a weight of its own. The arrays are never written to. */
public sealed interface Regressors {
    int size();

    /** What they add at a row, by a weight for each. */
    double valueAt(int row, double[] weights);

    /** Adds their values at a row to the target, from an offset on. */
    void addRow(int row, double[] target, int offset);

    /** Any numbers, row by row. */
    record Dense(double[][] byRow) implements Regressors {
        public static Dense ofColumn(double[] values) {
            return new Dense(Vectors.table(values.length, row -> new double[] {values[row]}));
        }

        @Override
        public int size() {
            return byRow[0].length;
        }

        @Override
        public double valueAt(int row, double[] weights) {
            return Vectors.dot(byRow[row], weights);
        }

        @Override
        public void addRow(int row, double[] target, int offset) {
            for (int column = 0; column < byRow[row].length; column++) {
                target[offset + column] += byRow[row][column];
            }
        }
    }

    /** Each row falls in one slot, such as its weekday, whose column is then 1. */
    record Slots(int[] byRow, int size) implements Regressors {
        @Override
        public double valueAt(int row, double[] weights) {
            return weights[byRow[row]];
        }

        @Override
        public void addRow(int row, double[] target, int offset) {
            target[offset + byRow[row]] += 1;
        }
    }
}
