package org.nmpcgraph.model.simulation;

/**
 * A backward sweep through one stage. It tells how the sum of the cells, each times its {@link Cell#weight}, changes with
 * the stage's bases, with what enters at the ports, and with the coefficients. Loops are passed by the implicit function
 * theorem.
 */
final class Adjoint {
    /** The sweeps add to these: one for each state's base, then one for each port. */
    final double[] slopes;

    private final int[] offsets;
    private final double[] ofTear;

    /** Takes each function's first column, or none if the coefficients are not asked for. */
    Adjoint(Network network, int[] offsets) {
        this.offsets = offsets.clone();
        slopes = new double[network.stateCount() + network.portCount()];
        ofTear = new double[network.nodeCount()];
    }

    /** Adds the derivatives by the coefficients to the target. */
    void sweep(Stage stage, double[] target) {
        for (int index = stage.blocks.length - 1; index >= 0; index--) {
            Block block = stage.blocks[index];
            Cell[] tears = block.tears;
            passInnerCells(block.inner, target);
            for (int column = 0; column < tears.length; column++) {
                ofTear[column] = 0;
                for (int row = 0; row < tears.length; row++) {
                    ofTear[column] += tears[row].weight * block.inverse.unsafe_get(row, column);
                }
            }
            for (int tear = 0; tear < tears.length; tear++) {
                pass(tears[tear], ofTear[tear], target);
            }
            passInnerCells(block.inner, target);
            // What flows back into the tears is already in the inverse.
            for (Cell tear : tears) {
                tear.weight = 0;
            }
        }
    }

    private void passInnerCells(Cell[] cells, double[] target) {
        for (int index = cells.length - 1; index >= 0; index--) {
            Cell cell = cells[index];
            pass(cell, cell.weight, target);
            cell.weight = 0;
        }
    }

    /** Hands a cell's weight on to its inputs, and to its own port and its function or base. */
    private void pass(Cell cell, double weight, double[] target) {
        if (weight == 0 || cell.atLimit) {
            return;
        }
        cell.handOn(weight);
        if (cell.portIndex >= 0) {
            slopes[cell.portIndex] += weight * cell.gain;
        }
        if (cell.strengthIndex >= 0) {
            slopes[cell.strengthIndex] += weight * cell.effect;
        }
        if (cell.stateIndex >= 0) {
            slopes[cell.stateIndex] += weight * cell.byBase;
        } else if (cell.function != null && offsets.length > 0) {
            cell.function.addGradient(cell.probe, weight * cell.strength, target, offsets[cell.node.slot()]);
        }
    }
}
