package org.nmpcgraph.model.statistics;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Arithmetic on arrays of numbers. All but {@link #addMultiple} leave their arguments as they are. */
public final class Vectors {
    private Vectors() {}

    public static double[] of(int size, IntToDoubleFunction element) {
        double[] vector = new double[size];
        Arrays.setAll(vector, element);
        return vector;
    }

    public static <T> double[] of(Collection<T> items, ToDoubleFunction<T> element) {
        return items.stream().mapToDouble(element).toArray();
    }

    public static double[][] table(int size, IntFunction<double[]> line) {
        double[][] table = new double[size][];
        Arrays.setAll(table, line);
        return table;
    }

    public static double[] map(double[] values, DoubleUnaryOperator change) {
        return of(values.length, index -> change.applyAsDouble(values[index]));
    }

    public static double[] at(double[] values, int[] indices) {
        return of(indices.length, index -> values[indices[index]]);
    }

    /** What each of some vectors has at one index. */
    public static double[] across(List<double[]> vectors, int index) {
        return of(vectors.size(), vector -> vectors.get(vector)[index]);
    }

    public static int[] indices(int size, IntPredicate isWanted) {
        return IntStream.range(0, size).filter(isWanted).toArray();
    }

    /** The indices from that of the least value to that of the greatest. */
    public static int[] order(double[] values) {
        Comparator<Integer> byValue = Comparator.comparingDouble(index -> values[index]);
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(byValue)
                .mapToInt(index -> index)
                .toArray();
    }
    /** The indices at which none of the vectors is NaN. */
    public static int[] present(double[]... vectors) {
        return indices(vectors[0].length, index -> Arrays.stream(vectors).noneMatch(own -> Double.isNaN(own[index])));
    }

    public static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int index = 0; index < one.length; index++) {
            sum += one[index] * other[index];
        }
        return sum;
    }

    public static void addMultiple(double factor, double[] addend, double[] target) {
        for (int index = 0; index < target.length; index++) {
            target[index] += factor * addend[index];
        }
    }
}
