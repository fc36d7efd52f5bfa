package org.nmpcgraph.model.simulation;

import java.util.Arrays;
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

    final int node;
    final int slot;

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

    private final double lower;
    private final double upper;

    // An input that is not there has no weight, and any cell will do for it.
    private Cell first = this;
    private Cell second = this;
    private double byFirst;
    private double bySecond;
    private Term[] further = new Term[0];

    Cell(Network network, int node) {
        this.node = node;
        slot = network.slot[node];
        stateIndex = network.operation[node].holdsState() ? slot : -1;
        portIndex = network.port[node] < 0 ? -1 : network.stateCount() + network.port[node];
        boolean hasStrength = network.operation[node] == Operation.FUNCTION && network.portOfStrength(slot) >= 0;
        strengthIndex = hasStrength ? network.stateCount() + network.portOfStrength(slot) : -1;
        offset = network.constant[node];
        lower = network.lower[node];
        upper = network.upper[node];
    }

    /** Takes the inputs in their order. */
    void connect(int index, Cell input, double inputWeight) {
        if (index == 0) {
            first = input;
            second = input;
            byFirst = inputWeight;
        } else if (index == 1) {
            second = input;
            bySecond = inputWeight;
        } else {
            further = Arrays.copyOf(further, further.length + 1);
            further[further.length - 1] = new Term(input, inputWeight);
        }
    }

    Cell input(int axis) {
        return axis == 0 ? first : second;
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
