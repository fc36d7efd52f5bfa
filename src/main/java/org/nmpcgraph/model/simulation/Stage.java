package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.function.MonotoneFunction;

/** All nodes at one instant, where every operation is algebraic, and the solving of their loops. */
final class Stage {
    final Cell[] cells;
    final CellBlock[] blocks;

    /** For each state, the cell that holds its base. */
    final Cell[] ofBase;

    /** For each state, the cell whose value it carries on. */
    final Cell[] ofState;

    private final Network network;
    private final Cell[] signals;
    private final Cell[] disturbed;
    private final Cell[] strengthened;
    private final Cell[] algebraicTears;
    private final LoopSolver[] solvers;
    private double integralLength = Double.NaN;
    private double differenceLength = Double.NaN;

    Stage(Network network, double tolerance) {
        this.network = network;
        cells = IntStream.range(0, network.nodeCount())
                .mapToObj(node -> new Cell(network, node))
                .toArray(Cell[]::new);
        ofBase = new Cell[network.stateCount()];
        for (Cell cell : cells) {
            int firstEdge = network.firstEdge[cell.node];
            for (int edge = firstEdge; edge < network.firstEdge[cell.node + 1]; edge++) {
                cell.connect(edge - firstEdge, cells[network.source[edge]], network.weight[edge]);
            }
            if (cell.stateIndex >= 0) {
                ofBase[cell.stateIndex] = cell;
            }
        }
        ofState = Arrays.stream(network.stateNode).mapToObj(node -> cells[node]).toArray(Cell[]::new);
        signals = where(node -> network.operation[node] == Operation.SIGNAL);
        disturbed = where(node -> network.port[node] >= 0);
        strengthened = where(node -> cells[node].strengthIndex >= 0);
        blocks = Arrays.stream(network.blocks)
                .map(block -> CellBlock.of(block, cells))
                .toArray(CellBlock[]::new);
        algebraicTears = Arrays.stream(blocks)
                .flatMap(block -> Arrays.stream(block.tears()).skip(block.stocks()))
                .toArray(Cell[]::new);
        solvers = Arrays.stream(blocks)
                .map(block -> new LoopSolver(network, block, tolerance))
                .toArray(LoopSolver[]::new);
    }

    private Cell[] where(IntPredicate isWanted) {
        return Arrays.stream(cells).filter(cell -> isWanted.test(cell.node)).toArray(Cell[]::new);
    }

    /** Forgets the run before. */
    void use(List<MonotoneFunction> functions) {
        for (Cell cell : cells) {
            cell.value = 0;
            cell.weight = 0;
            cell.probe.reset();
            if (network.operation[cell.node] == Operation.FUNCTION) {
                cell.function = functions.get(cell.slot);
            }
        }
        for (LoopSolver solver : solvers) {
            solver.measureTears();
        }
    }

    void disturb(double[] byPort) {
        for (Cell cell : disturbed) {
            cell.offset = network.constant[cell.node] + byPort[network.port[cell.node]];
        }
        for (Cell cell : strengthened) {
            cell.strength = Math.exp(byPort[cell.strengthIndex - ofState.length]);
        }
    }

    void readRow(Timeline timeline, int row) {
        for (Cell cell : signals) {
            cell.base = timeline.signalAt(cell.slot, row);
        }
    }

    /** Reads the signals a share of the way from the previous row to this one. */
    void readBefore(Timeline timeline, int row, double share) {
        for (Cell cell : signals) {
            cell.base = timeline.signalBefore(cell.slot, row, share);
        }
    }

    /** Sets the times over which stocks grow from their bases, and over which rates are taken. */
    void span(double ofIntegrals, double ofDifferences) {
        if (ofIntegrals == integralLength && ofDifferences == differenceLength) {
            return;
        }
        integralLength = ofIntegrals;
        differenceLength = ofDifferences;
        for (Cell cell : ofBase) {
            boolean isStock = network.isStock[cell.slot];
            cell.scale = isStock ? ofIntegrals : 1 / ofDifferences;
            cell.byBase = isStock ? 1 : -cell.scale;
        }
    }

    double differenceLength() {
        return differenceLength;
    }

    /**
     * Computes all cells, and returns a tear of the last loop that has no solution, if there is one.
     *
     * @param trend each state's rate, from which a stock is guessed
     * @param previous by node, the tears' values in the stage before
     * @param lastResort whether a shorter step is no way out, so that even loops through stocks are searched
     */
    @Nullable
    Cell solve(double[] trend, double[] previous, boolean lastResort) {
        Cell unsolved = null;
        for (int index = 0; index < blocks.length; index++) {
            CellBlock block = blocks[index];
            if (block.tears().length == 0) {
                block.settleInner();
                continue;
            }
            for (Cell tear : block.tears()) {
                tear.value = tear.stateIndex >= 0 && network.isStock[tear.slot]
                        ? tear.clamp(tear.base + integralLength * trend[tear.slot])
                        : previous[tear.node];
            }
            boolean searchable = lastResort || block.stocks() == 0;
            if (!solvers[index].solve()
                    && !(searchable && new NearestSolutionSearch(block, solvers[index]).solve(previous))) {
                unsolved = block.tears()[0];
            }
        }
        return unsolved;
    }

    /** Writes the values that the next stage's loops start from, by node. */
    void noteTears(double[] values) {
        for (Cell cell : algebraicTears) {
            values[cell.node] = cell.value;
        }
        for (Cell cell : ofState) {
            values[cell.node] = cell.value;
        }
    }
}
