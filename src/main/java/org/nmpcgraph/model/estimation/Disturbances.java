package org.nmpcgraph.model.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.LearnedLink;

/**
 * The disturbances of one run. Some enter the network at an output's port and fade. An output's own level adds to its
 * reading alone, and stays. One thread owns it.
 */
public final class Disturbances {
    /** The slope of a level keeps nine tenths of itself in a usual step. */
    private static final double MEMORY_OF_SLOPE = -1 / Math.log(0.9);

    /** Where a disturbance acts. */
    enum Entry {
        PORT,
        READING,
        /** On the level that comes just before it in the list. */
        SLOPE
    }

    /**
     * One disturbance.
     *
     * @param shock the standard deviation of what it gains in a usual step
     * @param memory 0 for a quick one, and infinite for a level
     * @param first the standard deviation with which one that lasts begins
     */
    record Source(int gauge, Entry entry, int port, double shock, double memory, double first) {
        double varianceGainedIn(double span) {
            return shock * shock * (lasts() ? span : Math.expm1(-2 * span / memory) / Math.expm1(-2 / memory));
        }

        static Source fading(int gauge, Entry entry, int port, double shock, double memory) {
            return new Source(gauge, entry, port, shock, memory, 0);
        }

        static Source ofRecord(int gauge, Entry entry, int port, double size) {
            return new Source(gauge, entry, port, 0, Double.POSITIVE_INFINITY, size);
        }

        double firstVariance() {
            return lasts() ? first * first : varianceGainedIn(Double.POSITIVE_INFINITY);
        }

        boolean lasts() {
            return Double.isInfinite(memory);
        }
    }

    final Source[] sources;
    final double[] gainedVariance;
    private final double[] values;

    /** Of the last step: the share of each that it left, and the share that it added to the one before. */
    private final double[] kept;

    private final double[] handedOn;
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
        handedOn = new double[sources.length];
        gainedVariance = new double[sources.length];
        byPort = new double[ports];
    }

    private static Source[] sourcesOf(Network network, List<Gauge> gauges, NoiseModel model) {
        List<Source> sources = new ArrayList<>();
        for (int index = 0; index < gauges.size(); index++) {
            Gauge gauge = gauges.get(index);

            int port = network.portOf(gauge.id());
            Entry entry = port < 0 ? Entry.READING : Entry.PORT;
            double quick = model.of(Noise.QUICK, gauge.id());
            if (quick > 0 && network.stockAt(gauge.node()) < 0) {
                sources.add(Source.fading(index, entry, port, quick, 0));
            }
            double slow = model.of(Noise.SLOW, gauge.id());
            if (slow > 0) {
                sources.add(Source.fading(index, entry, port, slow, model.of(Noise.MEMORY, gauge.id())));
            }
            double level = model.of(Noise.LEVEL, gauge.id());
            double ofRecord = model.of(Noise.RECORD_LEVEL, gauge.id());
            if (ofRecord > 0) {
                sources.add(Source.ofRecord(index, entry, port, ofRecord));
            }
            if (level > 0) {
                // One record's level may begin anywhere in the output's spread. Among several, that is a trait.
                sources.add(
                        new Source(index, Entry.READING, -1, level, Double.POSITIVE_INFINITY, ofRecord > 0 ? 0 : 1));
                sources.add(Source.fading(index, Entry.SLOPE, -1, model.of(Noise.SLOPE, gauge.id()), MEMORY_OF_SLOPE));
            }
        }
        List<LearnedLink> links = network.structure().links();
        for (int link = 0; link < links.size(); link++) {
            double size = model.of(Noise.RECORD_STRENGTH, links.get(link).id());
            if (size > 0) {
                sources.add(Source.ofRecord(-1, Entry.PORT, network.portOfStrength(link), size));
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

    /** -1 for one that does not enter the network. */
    public int portOf(int disturbance) {
        return sources[disturbance].port();
    }

    public boolean addsToReading(int disturbance, int gauge) {
        return sources[disturbance].entry() == Entry.READING && sources[disturbance].gauge() == gauge;
    }

    /** Adds a multiple of a number for each, from an offset on. */
    public void add(double factor, double[] numbers, int offset) {
        for (int index = 0; index < values.length; index++) {
            values[index] += factor * numbers[offset + index];
        }
    }

    public void clear() {
        Arrays.fill(values, 0);
    }

    /** Takes them to the values that they are expected to have during a step of this length, and at its end. */
    public void fade(double span) {
        if (span != lastSpan) {
            lastSpan = span;
            for (int index = 0; index < sources.length; index++) {
                Source source = sources[index];
                kept[index] = Math.exp(-span / source.memory());
                handedOn[index] =
                        source.entry() == Entry.SLOPE ? (kept[index] - 1) / Math.expm1(-1 / source.memory()) : 0;
                gainedVariance[index] = source.varianceGainedIn(span);
            }
        }
        carry(values, 0);
    }

    /** Does to a number for each disturbance, from an offset on, what the last fading did to their values. */
    void carry(double[] numbers, int offset) {
        for (int index = 0; index < sources.length; index++) {
            double number = numbers[offset + index];
            if (handedOn[index] != 0) {
                numbers[offset + index - 1] += handedOn[index] * number;
            }
            // Subnormal numbers would slow every step down.
            numbers[offset + index] = Math.abs(number) < 1e-100 ? 0 : number * kept[index];
        }
    }

    /** The same for a whole row of numbers each. */
    public void carry(double[][] rows, int offset) {
        for (int index = 0; index < sources.length; index++) {
            double[] row = rows[offset + index];
            if (handedOn[index] != 0) {
                Vectors.addMultiple(handedOn[index], row, rows[offset + index - 1]);
            }
            if (kept[index] != 1) {
                Vectors.addMultiple(kept[index] - 1, row, row);
            }
        }
    }

    /** Their sum at each port. The array is reused. */
    public double[] byPort() {
        Arrays.fill(byPort, 0);
        for (int index = 0; index < values.length; index++) {
            if (sources[index].port() >= 0) {
                byPort[sources[index].port()] += values[index];
            }
        }
        return byPort;
    }

    /** The part of them that stays: a record's traits, and the levels. */
    public Disturbances lasting() {
        Disturbances lasting = copy();
        Arrays.setAll(lasting.values, index -> sources[index].lasts() ? values[index] : 0);
        return lasting;
    }

    /** What will enter at a port from now on, given the sizes of a standard score and of a usual step. */
    public List<Fading> fadingAt(int port, double unit, double step) {
        return fading(source -> source.entry() == Entry.PORT && source.port() == port, unit, step);
    }

    /** The same for what will add to a gauge's reading, in standard scores. */
    public List<Fading> fadingOnReading(int gauge, double step) {
        return fading(source -> source.entry() != Entry.PORT && source.gauge() == gauge, 1, step);
    }

    /** A slope counts as all that it will add to its level, less the part that is yet to come. */
    private List<Fading> fading(Predicate<Source> isWanted, double unit, double step) {
        Map<Double, Double> byMemory = new TreeMap<>();
        for (int index = 0; index < sources.length; index++) {
            Source source = sources[index];
            if (isWanted.test(source) && source.memory() > 0) {
                boolean isSlope = source.entry() == Entry.SLOPE;
                double size = values[index] / (isSlope ? Math.expm1(-1 / source.memory()) : 1);
                byMemory.merge(source.memory(), size, Double::sum);
                byMemory.merge(Double.POSITIVE_INFINITY, isSlope ? -size : 0, Double::sum);
            }
        }
        return byMemory.entrySet().stream()
                .filter(part -> part.getValue() != 0)
                .map(part -> new Fading(unit * part.getValue(), step * part.getKey()))
                .toList();
    }

    /** What they add to a gauge's reading. */
    public double onReading(int gauge) {
        double sum = 0;
        for (int index = 0; index < values.length; index++) {
            sum += addsToReading(index, gauge) ? values[index] : 0;
        }
        return sum;
    }
}
