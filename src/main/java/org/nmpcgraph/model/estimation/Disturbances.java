package org.nmpcgraph.model.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.model.simulation.Network;

/**
 * The disturbances of one run: each enters the network at an output's port, and fades at its own pace. One thread owns
 * it.
 */
public final class Disturbances {
    /**
     * One disturbance.
     *
     * @param shock the standard deviation of what it gains in a usual step
     * @param memory 0 for a quick one, and infinite for the one that changes only at a shift
     */
    record Source(int gauge, int port, double shock, double memory) {
        double keptAfter(double span) {
            return Math.exp(-span / memory);
        }

        double varianceGainedIn(double span) {
            return lasts() ? 0 : shock * shock * Math.expm1(-2 * span / memory) / Math.expm1(-2 / memory);
        }

        boolean lasts() {
            return Double.isInfinite(memory);
        }
    }

    final Source[] sources;
    final double[] values;

    /** The share of each that the last step left. */
    final double[] kept;

    final double[] gainedVariance;
    private final double[] byPort;
    private double lastSpan = Double.NaN;

    /** All begin at zero. */
    public Disturbances(Network network, List<Gauge> gauges, NoiseModel model) {
        this(sourcesOf(network, gauges, model), network.portCount());
    }

    private Disturbances(Source[] sources, int ports) {
        this.sources = sources;
        values = new double[sources.length];
        kept = new double[sources.length];
        gainedVariance = new double[sources.length];
        byPort = new double[ports];
    }

    private static Source[] sourcesOf(Network network, List<Gauge> gauges, NoiseModel model) {
        List<Source> sources = new ArrayList<>();
        for (int index = 0; index < gauges.size(); index++) {
            Gauge gauge = gauges.get(index);
            Noise noise = model.of(gauge.id());
            int port = network.portOf(gauge.id());
            if (noise.quick() > 0 && network.stockAt(gauge.node()) < 0) {
                sources.add(new Source(index, port, noise.quick(), 0));
            }
            if (noise.slow() > 0) {
                sources.add(new Source(index, port, noise.slow(), noise.memory()));
            }
            if (!gauge.shifts().isEmpty()) {
                sources.add(new Source(index, port, 0, Double.POSITIVE_INFINITY));
            }
        }
        return sources.toArray(Source[]::new);
    }

    public Disturbances copy() {
        Disturbances copy = new Disturbances(sources, byPort.length);
        System.arraycopy(values, 0, copy.values, 0, values.length);
        return copy;
    }

    public int count() {
        return sources.length;
    }

    public int portOf(int disturbance) {
        return sources[disturbance].port();
    }

    public double keptOf(int disturbance) {
        return kept[disturbance];
    }

    public void add(int disturbance, double amount) {
        values[disturbance] += amount;
    }

    public void clear() {
        Arrays.fill(values, 0);
    }

    /** Takes them to the values that they are expected to have during a step of this length, and at its end. */
    public void fade(double span) {
        if (span != lastSpan) {
            lastSpan = span;
            for (int index = 0; index < sources.length; index++) {
                kept[index] = sources[index].keptAfter(span);
                gainedVariance[index] = sources[index].varianceGainedIn(span);
            }
        }
        for (int index = 0; index < values.length; index++) {
            // Subnormal numbers would slow every step down.
            values[index] = Math.abs(values[index]) < 1e-100 ? 0 : values[index] * kept[index];
        }
    }

    /** Their sum at each port. The array is reused. */
    public double[] byPort() {
        Arrays.fill(byPort, 0);
        for (int index = 0; index < values.length; index++) {
            byPort[sources[index].port()] += values[index];
        }
        return byPort;
    }
}
