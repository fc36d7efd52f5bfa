package org.nmpcgraph.model.simulation;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Probe;

/**
 * One node in one stage: its value, and the local derivatives that solving and sensitivities both need. All but a
 * function compute {@code byBase * base + scale * (offset + weighted inputs)}.
 *
 * <p>Cells point at each other, and the first two inputs are fields, since calibration spends most of its time here and
 * flat arrays, with their bounds checks and short loops, are slower.
 */
final class Cell {
    private record Term(Cell input, double weight) {}

    final int index;
    final Node node;

    /** Its places among the slopes by each state and then by each port, or -1. */
    final int stateIndex;

    final int portIndex;
    final int strengthIndex;

    final Probe probe = new Probe();

    /** The factor on a function, and what the two last gave. */
    double strength = 1;

    double effect;

    double value;
    boolean atLimit;

    /** Its constant plus its disturbances. */
    double offset;

    /** What a state starts the stage from, or what a signal reads. */
    double base;

    double byBase = 1;
    double scale = 1;

    /** The scale, or 0 at a limit. */
    double gain;

    /** How it moves with a tear of its own loop. It is 0 but while that loop is being solved. */
    double change;

    /** What a backward sweep has yet to hand on to its inputs. It is 0 after the sweep. */
    double weight;

    @Nullable
    MonotoneFunction function;

    /** How much finer than a standard score its readers' knots are, since a latent quantity may vary very little. */
    double fineness = 1;

    private final double lower;
    private final double upper;

    // An input that is not there has no weight, and any cell will do for it.
    private Cell first = this;
    private Cell second = this;
    private double byFirst;
    private double bySecond;
    private Term[] further = new Term[0];

    Cell(Network network, int index) {
        this.index = index;
        node = network.nodes().get(index);
        int port = node.takesDisturbances() ? network.portOf(node.owner()) : -1;
        int ofStrength = node.operation() == Operation.FUNCTION ? network.portOfStrength(node.slot()) : -1;
        stateIndex = node.operation().holdsState() ? node.slot() : -1;
        portIndex = port < 0 ? -1 : network.stateCount() + port;
        strengthIndex = ofStrength < 0 ? -1 : network.stateCount() + ofStrength;
        offset = node.constant();
        lower = node.range().min();
        upper = node.range().max();
    }

    void connect(Cell[] cells) {
        int[] inputs = node.inputs();
        if (inputs.length > 0) {
            first = cells[inputs[0]];
            second = cells[inputs[Math.min(1, inputs.length - 1)]];
            byFirst = node.weights()[0];
            bySecond = inputs.length > 1 ? node.weights()[1] : 0;
            further = IntStream.range(2, inputs.length)
                    .mapToObj(input -> new Term(cells[inputs[input]], node.weights()[input]))
                    .toArray(Term[]::new);
        }
    }
    /** Takes what its inputs make of it, held within its range. */
    void settle() {
        double unlimited = compute();
        value = unlimited;
        atLimit = unlimited < lower || unlimited > upper;
        if (atLimit) {
            value = clamp(unlimited);
            gain = 0;
        }
    }

    double clamp(double unlimited) {
        return unlimited < lower ? lower : unlimited > upper ? upper : unlimited;
    }

    /** What its inputs make of it, regardless of its range. Sets its derivatives, but not its value. */
    double compute() {
        gain = scale;
        if (function != null) {
            effect = strength * function.value(first.value, second.value, probe);
            byFirst = strength * probe.firstSlope();
            bySecond = strength * probe.secondSlope();
            return effect + offset;
        }
        double sum = offset + byFirst * first.value + bySecond * second.value;
        for (Term term : further) {
            sum += term.weight * term.input.value;
        }
        return byBase * base + scale * sum;
    }

    /** The change that its inputs' changes give it. */
    double tangent() {
        double sum = byFirst * first.change + bySecond * second.change;
        for (Term term : further) {
            sum += term.weight * term.input.change;
        }
        return gain * sum;
    }

    /** The transpose of the tangent: adds to its inputs' weights. */
    void handOn(double ownWeight) {
        double passed = ownWeight * gain;
        first.weight += passed * byFirst;
        second.weight += passed * bySecond;
        for (Term term : further) {
            term.input.weight += passed * term.weight;
        }
    }
}
