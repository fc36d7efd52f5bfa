package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;

/** All nodes at one instant, where every operation is algebraic, and the solving of their loops. */
final class Stage {
    final Cell[] cells;
    final Block[] blocks;

    /** For each state, the cell that holds its base. */
    final Cell[] ofBase;

    /** For each state, the cell whose value it carries on. */
    final Cell[] ofState;

    private final Cell[] signals;
    private double integralLength;

    Stage(Network network, double tolerance) {
        cells = new Cell[network.nodeCount()];
        Arrays.setAll(cells, node -> new Cell(network, node));
        ofBase = new Cell[network.stateCount()];
        for (Cell cell : cells) {
            cell.connect(cells);
            if (cell.stateIndex >= 0) {
                ofBase[cell.stateIndex] = cell;
            }
        }
        ofState = Arrays.stream(network.stateNode).mapToObj(node -> cells[node]).toArray(Cell[]::new);
        signals = Stream.of(cells)
                .filter(cell -> cell.node.operation() == Operation.SIGNAL)
                .toArray(Cell[]::new);
        // A differential coupling's rate magnifies whatever error a loop leaves.
        boolean takesRates = Stream.of(cells).anyMatch(cell -> cell.node.role() == NodeRole.CHANGE);
        double own = takesRates ? Math.min(tolerance, 1e-6) : tolerance;
        blocks = network.blocks.stream()
                .map(block -> new Block(block, cells, own))
                .toArray(Block[]::new);
    }

    /** Forgets the run before. */
    void use(List<MonotoneFunction> functions) {
        for (Cell cell : cells) {
            cell.value = 0;
            cell.weight = 0;
            cell.fineness = 1;
            cell.probe.reset();
            cell.function = cell.node.operation() == Operation.FUNCTION ? functions.get(cell.node.slot()) : null;
        }
        for (Cell cell : cells) {
            for (int axis = 0; cell.function != null && axis < cell.node.inputs().length; axis++) {
                Knots knots = cell.function.axes().get(axis).knots();
                Cell input = cells[cell.node.inputs()[axis]];
                // A standard score spans about 4.
                input.fineness = Math.max(input.fineness, 4 / (knots.high() - knots.low()));
            }
        }
    }

    void disturb(double[] byPort) {
        for (Cell cell : cells) {
            if (cell.portIndex >= 0) {
                cell.offset = cell.node.constant() + byPort[cell.portIndex - ofState.length];
            }
            if (cell.strengthIndex >= 0) {
                cell.strength = Math.exp(byPort[cell.strengthIndex - ofState.length]);
            }
        }
    }

    void readRow(Timeline timeline, int row) {
        for (Cell cell : signals) {
            cell.base = timeline.signalAt(cell.node.slot(), row);
        }
    }

    /** Reads the signals a share of the way from the previous row to this one. */
    void readBefore(Timeline timeline, int row, double share) {
        for (Cell cell : signals) {
            cell.base = timeline.signalBefore(cell.node.slot(), row, share);
        }
    }

    /** Sets the times over which stocks grow from their bases, and over which rates are taken. */
    void span(double ofIntegrals, double ofDifferences) {
        integralLength = ofIntegrals;
        for (Cell cell : ofBase) {
            cell.scale = cell.node.isStock() ? ofIntegrals : 1 / ofDifferences;
            cell.byBase = cell.node.isStock() ? 1 : -cell.scale;
        }
    }

    /**
     * Computes all cells, and returns a tear of the last loop that has no solution, if there is one.
     *
     * @param trend each state's rate, from which a stock is guessed
     * @param previous by node, the values in the stage before
     * @param lastResort whether a shorter step is no way out, so that even loops through stocks are searched
     */
    @Nullable
    Cell solve(double[] trend, double[] previous, boolean lastResort) {
        Cell unsolved = null;
        for (Block block : blocks) {
            for (Cell tear : block.tears) {
                tear.value = tear.node.isStock()
                        ? tear.clamp(tear.base + integralLength * trend[tear.stateIndex])
                        : previous[tear.index];
            }
            if (!block.solve() && !((lastResort || !block.tears[0].node.isStock()) && block.search(previous))) {
                unsolved = block.tears[0];
            }
        }
        return unsolved;
    }

    /** Writes the values that the next stage's loops start from, by node. */
    void note(double[] values) {
        for (Cell cell : cells) {
            values[cell.index] = cell.value;
        }
    }
}
