package org.nmpcgraph.model.simulation;

import java.util.Arrays;

/**
 * The exact derivatives of a run's values by its starting state and, if asked for, by every spline coefficient.
 *
 * <p>Within a stage one backward sweep gives a node's derivatives by the stage's bases and by the few coefficients
 * that are in play; loops are passed by the implicit function theorem. Only the states' derivatives are dense, and
 * they are carried forwards from step to step.
 */
public final class Jacobian {
    private final Network network;
    private final int[] offsets;
    private final int firstStateColumn;
    private final double[][] ofState;
    private final double[][] ofBase;
    private final double[][] ofFirstStage;
    private final double[] adjoint;
    private final double[] tearAdjoint;

    /** None if the run is undisturbed. */
    private final double[][] ofPort;

    private Jacobian(Network network, int[] offsets, int firstStateColumn, int columns, int ports) {
        this.network = network;
        this.offsets = offsets.clone();
        this.firstStateColumn = firstStateColumn;
        int states = network.stateCount();
        ofState = new double[states][columns];
        ofBase = new double[states][columns];
        ofFirstStage = new double[states][columns];
        ofPort = new double[ports][columns];
        adjoint = new double[network.nodeCount()];
        tearAdjoint = new double[network.nodeCount()];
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
     * The coefficients' columns, then one for each state.
     *
     * @param offsets each function's first column, and lastly the number of coefficients
     * @param disturbed whether the caller keeps {@link #ofPort} up to date
     */
    public static Jacobian toCoefficientsAndState(Network network, int[] offsets, boolean disturbed) {
        int coefficients = offsets[offsets.length - 1];
        return new Jacobian(
                network,
                offsets,
                coefficients,
                coefficients + network.stateCount(),
                disturbed ? network.portCount() : 0);
    }

    /** Takes the present state as the starting state. */
    public void restart() {
        for (int state = 0; state < ofState.length; state++) {
            Arrays.fill(ofState[state], 0);
            ofState[state][firstStateColumn + state] = 1;
            System.arraycopy(ofState[state], 0, ofBase[state], 0, ofState[state].length);
        }
    }

    /** A state's derivatives. The array is live: whoever moves the state between steps writes the change into it. */
    public double[] ofState(int state) {
        return ofState[state];
    }

    /** Like {@link #ofState}, for what enters at a port. */
    public double[] ofPort(int port) {
        return ofPort[port];
    }

    /** Writes the derivatives of a node's value at the simulator's row. */
    public void ofNode(Simulator simulator, int node, double[] target) {
        if (network.operation[node] == Operation.INTEGRAL) {
            System.arraycopy(ofState[network.slot[node]], 0, target, 0, target.length);
        } else {
            differentiate(simulator.currentStage(), node, ofBase, target);
        }
    }

    void step(Stage first, Stage second) {
        for (int state = 0; state < ofState.length; state++) {
            differentiate(first, network.stateNode[state], ofState, ofFirstStage[state]);
        }
        for (int state = 0; state < ofState.length; state++) {
            double[] base = ofBase[state];
            double[] before = ofState[state];
            double[] staged = ofFirstStage[state];
            for (int column = 0; column < base.length; column++) {
                base[column] = before[column] + Simulator.CARRY * (staged[column] - before[column]);
            }
        }
        for (int state = 0; state < ofState.length; state++) {
            differentiate(second, network.stateNode[state], ofBase, ofState[state]);
        }
    }

    /** Prepares for a stage whose bases are the stocks themselves. */
    void standStill() {
        for (int state = 0; state < ofState.length; state++) {
            if (network.isStock[state]) {
                System.arraycopy(ofState[state], 0, ofBase[state], 0, ofState[state].length);
            }
        }
    }

    private void differentiate(Stage stage, int node, double[][] bases, double[] target) {
        Arrays.fill(target, 0);
        adjoint[node] = 1;
        for (int index = network.blocks.length - 1; index >= 0; index--) {
            Block block = network.blocks[index];
            if (block.start() > node) {
                continue;
            }
            if (block.tears() > 0) {
                if (node < block.firstTear() || node >= block.end()) {
                    sweep(stage, block.start(), block.firstTear(), bases, target);
                }
                passTears(stage, index, bases, target);
            }
            sweep(stage, block.start(), block.firstTear(), bases, target);
            // What flows back into the tears is already in the inverse.
            for (int tear = block.firstTear(); tear < block.end(); tear++) {
                adjoint[tear] = 0;
            }
        }
    }

    private void passTears(Stage stage, int blockIndex, double[][] bases, double[] target) {
        int firstTear = network.blocks[blockIndex].firstTear();
        int tears = network.blocks[blockIndex].tears();
        double[] inverse = stage.loopInverse[blockIndex];
        for (int column = 0; column < tears; column++) {
            double sum = 0;
            for (int row = 0; row < tears; row++) {
                sum += adjoint[firstTear + row] * inverse[row * tears + column];
            }
            tearAdjoint[column] = sum;
        }
        for (int tear = 0; tear < tears; tear++) {
            passNode(stage, firstTear + tear, tearAdjoint[tear], bases, target);
        }
    }

    private void sweep(Stage stage, int from, int to, double[][] bases, double[] target) {
        for (int node = to - 1; node >= from; node--) {
            double weight = adjoint[node];
            adjoint[node] = 0;
            passNode(stage, node, weight, bases, target);
        }
    }

    /** Hands a node's weight on to its inputs, and adds what its own base or coefficients contribute. */
    private void passNode(Stage stage, int node, double weight, double[][] bases, double[] target) {
        if (weight == 0 || stage.atLimit[node]) {
            return;
        }
        double passed = weight * stage.gain[node];
        for (int edge = network.firstEdge[node]; edge < network.firstEdge[node + 1]; edge++) {
            adjoint[network.source[edge]] += passed * stage.partial[edge];
        }
        if (ofPort.length > 0 && network.port[node] >= 0) {
            addMultiple(passed, ofPort[network.port[node]], target);
        }
        Operation operation = network.operation[node];
        int slot = network.slot[node];
        if (operation == Operation.FUNCTION && offsets.length > 0) {
            stage.functions[slot].addGradient(stage.probes[node], weight, target, offsets[slot]);
        } else if (operation == Operation.INTEGRAL) {
            addMultiple(weight, bases[slot], target);
        } else if (operation == Operation.DIFFERENCE) {
            addMultiple(-passed, bases[slot], target);
        }
    }

    public static void addMultiple(double factor, double[] addend, double[] target) {
        for (int column = 0; column < target.length; column++) {
            target[column] += factor * addend[column];
        }
    }
}
