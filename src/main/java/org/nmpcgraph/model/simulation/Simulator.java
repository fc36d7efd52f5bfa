package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Between;

/**
 * Runs a network from row to row. One thread owns it. A step reuses its arrays, and allocates only where a loop needs
 * the {@link NearestSolutionSearch}.
 *
 * <p>A step is the two-stage, L-stable, second-order SDIRK method. Being implicit, it follows a state that settles
 * much faster than a row, and treats loops with and without delay alike. A stock stops at its limits within each
 * stage, so it never winds up.
 */
public final class Simulator {
    /** The share of a step at which its first stage lies. */
    static final double GAMMA = 1 - Math.sqrt(0.5);

    /** The second stage's base is the state plus this times the first stage's change. */
    static final double CARRY = (1 - GAMMA) / GAMMA;

    /** Scores beyond this have run away. */
    private static final double RUNAWAY = 1e7;

    /** For loops in a forecast. */
    public static final double FINE_TOLERANCE = 1e-4;

    /** For loops in a search: it leaves far less than the error of a step, and most stages take one evaluation. */
    public static final double ROUGH_TOLERANCE = 5e-2;

    private static final int MOST_SPLITS = 4;
    private static final int MOST_STEPS_PER_ROW = 256;

    /** How a move ended. */
    public enum Outcome {
        SOLVED,
        /** A loop had no solution, and the values of least residual stand in. */
        UNSOLVED,
        /** The values are meaningless from here on. */
        DIVERGED
    }

    private final Network network;
    private final int substeps;
    private final Stage first;
    private final Stage second;
    private final Stage atRow;
    private final LoopSolver[] solvers;
    private final NearestSolutionSearch[] searches;
    private final double[] state;
    private final double[] offset;
    private final int[] disturbedNodes;

    /** The rate of each state in the last stage, from which the next is guessed. */
    private final double[] trend;

    /** The values at the end of the last step. */
    private final double[] settled;

    /** Never stepped, so it differentiates by the bases of a single stage. */
    private final Jacobian local;

    private final Timeline timeline;
    private @Nullable Jacobian sensitivities;
    private boolean recomputesAtRows;
    private Stage current;
    private int row;
    private int troubledNode;

    /** Once part of a row has no solution, splitting the rest of it would only multiply the searches. */
    private int unsolvedRow;

    /** Takes about the given number of steps for each usual row. */
    public Simulator(Network network, Timeline timeline, int substeps) {
        this(network, timeline, substeps, FINE_TOLERANCE);
    }

    /** Solves loops only until Newton's step is within the tolerance; derivatives are then off by about as much. */
    public Simulator(Network network, Timeline timeline, int substeps, double tolerance) {
        this.network = network;
        this.timeline = timeline;
        this.substeps = substeps;
        offset = network.constant.clone();
        disturbedNodes = IntStream.range(0, offset.length)
                .filter(node -> network.port[node] >= 0)
                .toArray();
        first = new Stage(network, offset);
        second = new Stage(network, offset);
        atRow = new Stage(network, offset);
        current = atRow;
        solvers = IntStream.range(0, network.blocks.length)
                .mapToObj(block -> new LoopSolver(network, block, tolerance))
                .toArray(LoopSolver[]::new);
        searches = IntStream.range(0, solvers.length)
                .mapToObj(block -> new NearestSolutionSearch(network.blocks[block], solvers[block]))
                .toArray(NearestSolutionSearch[]::new);
        local = Jacobian.toState(network);
        local.restart();
        state = new double[network.stateCount()];
        settled = new double[network.nodeCount()];
        trend = new double[network.stateCount()];
        recomputesAtRows = IntStream.range(0, network.nodeCount()).anyMatch(this::isHeldDriver);
    }

    /**
     * Promises that only these nodes will be read. A held driver jumps at its row, after the step that leads there,
     * and the network is computed once more only if a watched node would show it.
     */
    public void watch(int[] nodes) {
        recomputesAtRows = Arrays.stream(nodes)
                .boxed()
                .flatMap(node -> network.readAtOnce(node).stream())
                .anyMatch(this::isHeldDriver);
    }

    private boolean isHeldDriver(int node) {
        return network.operation[node] == Operation.SIGNAL
                && network.signals.get(network.slot[node]).driver().between() == Between.HOLD;
    }

    /** From the next start on, carries these sensitivities along, or none. */
    public void carry(@Nullable Jacobian carried) {
        sensitivities = carried;
    }

    /** Begins a run with one function for each link, of standard scores. */
    public Outcome start(List<MonotoneFunction> functions, int firstRow, double[] initialState) {
        MonotoneFunction[] inUse = functions.toArray(MonotoneFunction[]::new);
        first.use(inUse);
        second.use(inUse);
        atRow.use(inUse);
        for (LoopSolver solver : solvers) {
            solver.use(network, inUse);
        }
        Arrays.fill(trend, 0);
        row = firstRow;
        unsolvedRow = -1;
        for (int node = 0; node < settled.length; node++) {
            settled[node] = atRow.clamp(node, 0);
        }
        for (int index = 0; index < state.length; index++) {
            setState(index, initialState[index]);
        }
        System.arraycopy(state, 0, second.base, 0, state.length);
        second.differenceLength = GAMMA / substeps;
        if (sensitivities != null) {
            sensitivities.restart();
        }
        Outcome outcome = computeAtRow();
        for (int node = 0; node < settled.length; node++) {
            settled[node] = atRow.value[node];
        }
        return outcome;
    }

    /** Moves to the next row. */
    public Outcome advance() {
        row++;
        if (state.length == 0) {
            Outcome outcome = computeAtRow();
            System.arraycopy(atRow.value, 0, settled, 0, settled.length);
            return outcome;
        }
        double span = timeline.time(row) - timeline.time(row - 1);
        // A step may be a quarter longer than usual, so that slightly uneven rows do not double the work.
        int steps = (int) Math.min(Math.ceil(span * substeps - 0.25), MOST_STEPS_PER_ROW);
        steps = Math.max(steps, 1);
        Outcome outcome = Outcome.SOLVED;
        for (int index = 0; index < steps && outcome != Outcome.DIVERGED; index++) {
            outcome = worse(outcome, step((double) index / steps, 1.0 / steps, span, 0));
        }
        return recomputesAtRows && outcome != Outcome.DIVERGED ? worse(outcome, computeAtRow()) : outcome;
    }

    public Network network() {
        return network;
    }

    public Timeline timeline() {
        return timeline;
    }

    public int row() {
        return row;
    }

    public double value(int node) {
        return current.value[node];
    }

    public double state(int index) {
        return state[index];
    }

    /** Moves a state, within its range, for the steps to come. Returns whether it could go all the way. */
    public boolean setState(int index, double value) {
        int node = network.stateNode[index];
        state[index] = atRow.clamp(node, value);
        settled[node] = state[index];
        return state[index] == value;
    }

    /** Sets what enters at each port, for all that is computed from now on. */
    public void disturb(double[] byPort) {
        for (int node : disturbedNodes) {
            offset[node] = network.constant[node] + byPort[network.port[node]];
        }
    }

    /**
     * Writes how a node's value at this row changes with each state and then with each port, all else standing still.
     * It may compute the row once more, which changes nothing about the steps to come.
     */
    public void slopesByState(int node, double[] slopes) {
        if (network.stockAt(node) >= 0) {
            Arrays.fill(slopes, 0);
            slopes[network.stockAt(node)] = 1;
            return;
        }
        if (current != atRow) {
            computeAtRow();
        }
        local.ofNode(this, node, slopes);
    }

    /**
     * Lets a node that nothing reads take the value that its range has cut off at this row, and the derivatives too.
     * Any other node stays as it is.
     */
    public void release(int node) {
        if (current.atLimit[node] && network.stockAt(node) < 0 && !network.isRead(node)) {
            current.value[node] = current.compute(node);
            current.atLimit[node] = false;
        }
    }

    /** The node that ran away, or that lies in the loop with no solution. */
    public int troubledNode() {
        return troubledNode;
    }

    Stage currentStage() {
        return current;
    }

    private static Outcome worse(Outcome one, Outcome other) {
        return one.compareTo(other) >= 0 ? one : other;
    }

    /** Steps over a share of the span before the row, in halves where the whole will not solve. */
    private Outcome step(double from, double share, double span, int splits) {
        boolean lastResort = splits == MOST_SPLITS || unsolvedRow == row;
        double length = GAMMA * share * span;
        timeline.readBefore(row, from + GAMMA * share, first.signals);
        System.arraycopy(state, 0, first.base, 0, state.length);
        boolean solved = solve(first, length, length, settled, lastResort);
        if (solved || lastResort) {
            timeline.readBefore(row, from + share, second.signals);
            for (int index = 0; index < state.length; index++) {
                second.base[index] = state[index] + CARRY * (first.value[network.stateNode[index]] - state[index]);
            }
            solved &= solve(second, length, length, first.value, lastResort);
        }
        if (!solved && !lastResort) {
            Outcome half = step(from, share / 2, span, splits + 1);
            return half == Outcome.DIVERGED ? half : worse(half, step(from + share / 2, share / 2, span, splits + 1));
        }
        current = second;
        System.arraycopy(second.value, 0, settled, 0, settled.length);
        for (int index = 0; index < state.length; index++) {
            state[index] = settled[network.stateNode[index]];
        }
        if (sensitivities != null) {
            sensitivities.step(first, second);
        }
        unsolvedRow = solved ? unsolvedRow : row;
        return outcome(solved);
    }

    /** Computes the nodes at the row itself, with the stocks standing still. */
    public Outcome computeAtRow() {
        timeline.readRow(row, atRow.signals);
        for (int index = 0; index < state.length; index++) {
            atRow.base[index] = network.isStock[index] ? state[index] : second.base[index];
        }
        if (sensitivities != null) {
            sensitivities.standStill();
        }
        current = atRow;
        return outcome(solve(atRow, 0, second.differenceLength, settled, true));
    }

    private boolean solve(
            Stage stage, double integralLength, double differenceLength, double[] guess, boolean lastResort) {
        stage.integralLength = integralLength;
        stage.differenceLength = differenceLength;
        boolean solved = true;
        for (int index = 0; index < solvers.length; index++) {
            Block block = network.blocks[index];
            if (block.tears() == 0) {
                stage.computeAll(block.start(), block.end());
                continue;
            }
            guessTears(stage, block, guess);
            boolean searchable = lastResort || block.integralTears() == 0;
            if (!solvers[index].solve(stage) && !(searchable && searches[index].solve(stage, guess))) {
                troubledNode = block.firstTear();
                solved = false;
            }
        }
        for (int index = 0; integralLength > 0 && index < trend.length; index++) {
            trend[index] = solved ? (stage.value[network.stateNode[index]] - stage.base[index]) / integralLength : 0;
        }
        return solved;
    }

    private void guessTears(Stage stage, Block block, double[] previous) {
        int afterStocks = block.firstTear() + block.integralTears();
        for (int node = block.firstTear(); node < afterStocks; node++) {
            int index = network.slot[node];
            stage.value[node] = stage.clamp(node, stage.base[index] + stage.integralLength * trend[index]);
        }
        for (int node = afterStocks; node < block.end(); node++) {
            stage.value[node] = previous[node];
        }
    }

    private Outcome outcome(boolean solved) {
        double[] values = current.value;
        for (int node = 0; node < values.length; node++) {
            if (Double.isNaN(values[node]) || Math.abs(values[node]) > RUNAWAY) {
                troubledNode = node;
                return Outcome.DIVERGED;
            }
        }
        return solved ? Outcome.SOLVED : Outcome.UNSOLVED;
    }
}
