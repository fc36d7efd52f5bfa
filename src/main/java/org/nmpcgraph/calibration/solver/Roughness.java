package org.nmpcgraph.calibration.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.function.Axis;

/**
 * How much one function bends: the squared changes of its slope from knot to knot, over the variance of its
 * coefficients. Lines and products are not rough at all. The ratio cannot be lowered by shrinking a latent quantity
 * and stretching the function that reads it, which would defeat a plain penalty on curvature.
 */
final class Roughness {

    /** One change of slope, as weights on three coefficients a stride apart. */
    private record Bend(int first, int stride, double left, double right) {
        double of(double[] coefficients) {
            double middle = coefficients[first + stride];
            return left * (coefficients[first] - middle) + right * (coefficients[first + 2 * stride] - middle);
        }

        void addGradient(double[] coefficients, double[] gradient) {
            double amount = of(coefficients);
            for (int i = 0; i < 3; i++) {
                gradient[first + i * stride] += amount * weight(i);
            }
        }

        void addCurvature(double factor, double[][] curvature, int offset) {
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j <= i; j++) {
                    curvature[offset + first + i * stride][offset + first + j * stride] +=
                            factor * weight(i) * weight(j);
                }
            }
        }

        private double weight(int index) {
            return index == 0 ? left : index == 1 ? -left - right : right;
        }
    }

    private final List<Bend> bends = new ArrayList<>();

    private final double flatVariance;

    /**
     * A function with much less than the flat variance counts as smooth. Else the least step would change a nearly flat
     * function's ratio wildly, and so hold up the steps of all other functions.
     */
    Roughness(List<Axis> axes, double flatVariance) {
        this.flatVariance = flatVariance;
        int columns = axes.size() == 2 ? axes.get(1).size() : 1;
        addBends(axes.get(0), columns, columns, 1);
        if (axes.size() == 2) {
            addBends(axes.get(1), 1, axes.get(0).size(), columns);
        }
    }

    private void addBends(Axis axis, int stride, int lines, int lineStride) {
        int intervals = axis.size() - 2;
        // So that the same shape is about equally rough with few knots and with many.
        double weight = Math.sqrt((double) intervals / lines);
        for (int line = 0; line < lines; line++) {
            for (int interval = 0; interval < intervals; interval++) {
                int first = line * lineStride + interval * stride;
                bends.add(new Bend(
                        first, stride, weight / axis.gapAfter(interval), weight / axis.gapAfter(interval + 1)));
            }
        }
    }

    double of(double[] coefficients) {
        return bending(coefficients) / (variance(coefficients) + flatVariance);
    }

    /** Adds the Gauss-Newton model of the weighted roughness, for coefficients that lie from an offset on. */
    void addTo(NormalEquations equations, int offset, double[] coefficients, double weight) {
        int size = coefficients.length;
        double variance = variance(coefficients) + flatVariance;
        double factor = weight / variance;
        double[] bendingGradient = new double[size];
        for (Bend bend : bends) {
            bend.addGradient(coefficients, bendingGradient);
            bend.addCurvature(factor, equations.curvature, offset);
        }

        double mean = mean(coefficients);
        double bending = bending(coefficients);
        double[] growth = new double[size];
        Arrays.setAll(growth, i -> (coefficients[i] - mean) / (size * variance));
        for (int i = 0; i < size; i++) {
            equations.descent[offset + i] -= factor * (bendingGradient[i] - bending * growth[i]);
            for (int j = 0; j <= i; j++) {
                equations.curvature[offset + i][offset + j] += factor
                        * (bending * growth[i] * growth[j]
                                - bendingGradient[i] * growth[j]
                                - growth[i] * bendingGradient[j]);
            }
        }
    }

    private double bending(double[] coefficients) {
        double sum = 0;
        for (Bend bend : bends) {
            double amount = bend.of(coefficients);
            sum += amount * amount;
        }
        return sum;
    }

    private static double mean(double[] coefficients) {
        double sum = 0;
        for (double coefficient : coefficients) {
            sum += coefficient;
        }
        return sum / coefficients.length;
    }

    private static double variance(double[] coefficients) {
        double mean = mean(coefficients);
        double sum = 0;
        for (double coefficient : coefficients) {
            sum += (coefficient - mean) * (coefficient - mean);
        }
        return sum / coefficients.length;
    }
}
