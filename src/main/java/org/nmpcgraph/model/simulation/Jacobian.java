package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * The exact derivatives of a run's values by its starting state and, if asked for, by every spline coefficient.
 *
 * <p>An {@link Adjoint} sweep back through both stages of a step gives a node's derivatives by the states before it and
 * by the few coefficients that are in play. Only the states' derivatives are dense, and they are carried forwards once
 * a step.
 */
public final class Jacobian {
    private final Network network;
    private final int firstStateColumn;
    private final Adjoint adjoint;

    /** None if the run is undisturbed. */
    private final double[][] ofPort;

    /** At a row, a differential coupling reads the base that it had in the last stage. */
    private final double[][] ofRowBase;

    private double[][] ofState;
    private double[][] beforeStep;

    private Jacobian(Network network, int[] offsets, int firstStateColumn, int columns, int ports) {
        this.network = network;
        this.firstStateColumn = firstStateColumn;
        int states = network.stateCount();
        adjoint = new Adjoint(network, offsets);
        ofPort = new double[ports][columns];
        ofRowBase = new double[states][columns];
        ofState = new double[states][columns];
        beforeStep = new double[states][columns];
    }

    /** One column for each state, then one for each port. */
    public static Jacobian toState(Network network) {
        int states = network.stateCount();
        Jacobian sensitivities =
                new Jacobian(network, new int[0], 0, states + network.portCount(), network.portCount());
        for (int port = 0; port < network.portCount(); port++) {
            sensitivities.ofPort[port][states + port] = 1;
        }
        return sensitivities;
    }

    /**
     * The coefficients' columns, then one for each state, and then so many more for the caller's own constants.
     *
     * @param offsets each function's first column, and lastly the number of coefficients
     * @param disturbed whether the caller keeps {@link #ofPort} up to date
     */
    public static Jacobian toCoefficientsAndState(Network network, int[] offsets, int more, boolean disturbed) {
        int coefficients = offsets[offsets.length - 1];
        return new Jacobian(
                network,
                offsets,
                coefficients,
                coefficients + network.stateCount() + more,
                disturbed ? network.portCount() : 0);
    }

    /** Takes the present state as the starting state. */
    public void restart() {
        for (int state = 0; state < ofState.length; state++) {
            Arrays.fill(ofState[state], 0);
            ofState[state][firstStateColumn + state] = 1;
            if (!network.isStock[state]) {
                System.arraycopy(ofState[state], 0, ofRowBase[state], 0, ofState[state].length);
            }
        }
    }

    /** A state's derivatives. The array is live until the next step: whoever moves the state writes the change into it. */
    public double[] ofState(int state) {
        return ofState[state];
    }

    /** Like {@link #ofState}, for what enters at a port. */
    public double[] ofPort(int port) {
        return ofPort[port];
    }

    /** Writes the derivatives of a node's value at the simulator's row. */
    public void ofNode(Simulator simulator, int node, double[] target) {
        if (node < 0) {
            Arrays.fill(target, 0);
        } else if (network.stockAt(node) >= 0) {
            System.arraycopy(ofState[network.stockAt(node)], 0, target, 0, target.length);
        } else {
            simulator.differentiate(this, node, target);
        }
    }

    /** Carries the states' derivatives through the step that the stages have just made. */
    void step(Stage first, Stage second) {
        double[][] spare = beforeStep;
        beforeStep = ofState;
        ofState = spare;
        for (int state = 0; state < ofState.length; state++) {
            afterStep(first, second, network.stateNode[state], ofState[state]);
            if (!network.isStock[state]) {
                clear(ofRowBase[state]);
                adjoint.slopes[state] = 1;
                passSecondBases(first, ofRowBase[state]);
            }
        }
    }

    /** Writes the derivatives of a node at the end of the last step. */
    void afterStep(Stage first, Stage second, int node, double[] target) {
        sweepFrom(node, second, target);
        passSecondBases(first, target);
    }

    /** Writes the derivatives of a node in a stage whose stocks stand still. */
    void atRow(Stage stage, int node, double[] target) {
        sweepFrom(node, stage, target);
        addBySlopes(ofState, ofRowBase, target);
    }

    private void sweepFrom(int node, Stage stage, double[] target) {
        clear(target);
        stage.cells[node].weight = 1;
        adjoint.sweep(stage, target);
    }

    private void clear(double[] target) {
        Arrays.fill(target, 0);
        Arrays.fill(adjoint.slopes, 0);
    }

    /** Takes the slopes by the second stage's bases on through the first stage. */
    private void passSecondBases(Stage first, double[] target) {
        for (int state = 0; state < beforeStep.length; state++) {
            first.ofState[state].weight += Simulator.CARRY * adjoint.slopes[state];
            adjoint.slopes[state] *= 1 - Simulator.CARRY;
        }
        adjoint.sweep(first, target);
        addBySlopes(beforeStep, beforeStep, target);
    }

    /** The chain rule. */
    private void addBySlopes(double[][] ofStocks, double[][] ofOtherStates, double[] target) {
        double[] slopes = adjoint.slopes;
        for (int state = 0; state < ofStocks.length; state++) {
            if (slopes[state] != 0) {
                Vectors.addMultiple(
                        slopes[state], network.isStock[state] ? ofStocks[state] : ofOtherStates[state], target);
            }
        }
        for (int port = 0; port < ofPort.length; port++) {
            if (slopes[ofStocks.length + port] != 0) {
                Vectors.addMultiple(slopes[ofStocks.length + port], ofPort[port], target);
            }
        }
    }
}
