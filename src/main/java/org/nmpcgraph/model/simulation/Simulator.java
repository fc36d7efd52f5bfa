package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.model.statistics.Thresholds;

/**
 * Runs a network from row to row. One thread owns it.
 *
 * <p>A step is the two-stage, L-stable, second-order SDIRK method. Being implicit, it follows a state that settles
 * much faster than a row, and treats loops with and without delay alike. A stock stops at its limits within each
 * stage, so it never winds up.
 */
public final class Simulator {
    /** The share of a step at which its first stage lies. */
    public static final double GAMMA = 1 - Math.sqrt(0.5);

    /** The second stage's base is the state plus this times the first stage's change. */
    public static final double CARRY = (1 - GAMMA) / GAMMA;

    /** Scores beyond this have run away. */
    private static final double RUNAWAY = 1e7;

    /** For loops in a forecast. */
    public static final double FINE_TOLERANCE = 1e-4;

    /** For loops in a search: it leaves far less than the error of a step, and most stages take one evaluation. */
    public static final double ROUGH_TOLERANCE = 5e-2;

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
    private final double[] state;

    /** The rate of each state in the last stage, from which the next is guessed. */
    private final double[] trend;

    /** By node, the values at the end of the last step, and in the first stage of this one. */
    private final double[] settled;

    private final double[] staged;

    /** Never stepped, so it differentiates by the bases of a single stage. */
    private final Jacobian local;

    private final Timeline timeline;
    private @Nullable Jacobian sensitivities;
    /** A held driver jumps at its row, after the step that leads there, so the network is then computed once more. */
    private final boolean recomputesAtRows;

    private double lastLength;
    private Stage current;
    private int row;
    private int troubledNode;
    private List<MonotoneFunction> inUse = List.of();
    private double[] firstState = new double[0];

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
        first = new Stage(network, tolerance);
        second = new Stage(network, tolerance);
        atRow = new Stage(network, tolerance);
        current = atRow;
        local = Jacobian.toState(network);
        local.restart();
        state = new double[network.stateCount()];
        settled = new double[network.nodeCount()];
        staged = new double[network.nodeCount()];
        trend = new double[network.stateCount()];
        recomputesAtRows =
                network.signals().stream().anyMatch(signal -> signal.driver().between() == Between.HOLD);
    }

    /** From the next start on, carries these sensitivities along, or none. */
    public void carry(@Nullable Jacobian carried) {
        sensitivities = carried;
    }

    /** Begins a run with one function for each link, of standard scores. */
    public Outcome start(List<MonotoneFunction> functions, int firstRow, double[] initialState) {
        inUse = functions;
        firstState = initialState;
        first.use(functions);
        second.use(functions);
        atRow.use(functions);
        Arrays.fill(trend, 0);
        row = firstRow;
        unsolvedRow = -1;
        for (int node = 0; node < settled.length; node++) {
            settled[node] = atRow.cells[node].clamp(0);
        }
        for (int index = 0; index < state.length; index++) {
            setState(index, initialState[index]);
            second.ofBase[index].base = state[index];
        }
        lastLength = GAMMA / substeps;
        if (sensitivities != null) {
            sensitivities.restart();
        }
        Outcome outcome = computeAtRow();
        atRow.note(settled);
        return outcome;
    }

    /** Runs from the first row to another, or until a step is not solved. The visitor is called at each row that is. */
    public Outcome run(Constants constants, int lastRow, Runnable visitor) {
        Outcome outcome = start(constants.functions(), 0, constants.initialState());
        for (; outcome == Outcome.SOLVED; outcome = advance()) {
            visitor.run();
            if (row == lastRow) {
                break;
            }
        }
        return outcome;
    }
    /** Moves to the next row. Where that begins another record, the run starts again as it first did. */
    public Outcome advance() {
        if (timeline.span(row + 1) == 0) {
            return start(inUse, row + 1, firstState);
        }
        row++;
        if (state.length == 0) {
            Outcome outcome = computeAtRow();
            atRow.note(settled);
            return outcome;
        }
        double span = timeline.span(row);
        int steps = Timeline.stepsOver(span, substeps);
        Outcome outcome = Outcome.SOLVED;
        for (int index = 0; index < steps && outcome != Outcome.DIVERGED; index++) {
            outcome = worse(outcome, step((double) index / steps, 1.0 / steps, span));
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

    /** 0 for the node -1, which stands for an output that has no graph. */
    public double value(int node) {
        return node < 0 ? 0 : current.cells[node].value;
    }

    public double state(int index) {
        return state[index];
    }

    /** Moves a state, within its range, for the steps to come. Returns whether it could go all the way. */
    public boolean setState(int index, double value) {
        Cell cell = atRow.ofState[index];
        state[index] = cell.clamp(value);
        settled[cell.index] = state[index];
        return state[index] == value;
    }

    /** Sets what enters at each port, for all that is computed from now on. */
    public void disturb(double[] byPort) {
        first.disturb(byPort);
        second.disturb(byPort);
        atRow.disturb(byPort);
    }

    /**
     * Writes how a node's value at this row changes with each state and then with each port, all else standing still.
     * It may compute the row once more, which changes nothing about the steps to come.
     */
    public void slopesByState(int node, double[] slopes) {
        if (node < 0) {
            return;
        }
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

    /** The node that ran away, or that lies in the loop with no solution. */
    public int troubledNode() {
        return troubledNode;
    }

    void differentiate(Jacobian carried, int node, double[] target) {
        if (current == atRow) {
            carried.atRow(atRow, node, target);
        } else {
            carried.afterStep(first, second, node, target);
        }
    }

    private static Outcome worse(Outcome one, Outcome other) {
        return one.compareTo(other) >= 0 ? one : other;
    }

    /** Steps over a share of the span before the row, in halves where the whole will not solve. */
    private Outcome step(double from, double share, double span) {
        boolean lastResort = share * span * substeps < Thresholds.NOTABLE || unsolvedRow == row;
        double length = GAMMA * share * span;
        lastLength = length;
        first.readBefore(timeline, row, from + GAMMA * share);
        for (int index = 0; index < state.length; index++) {
            first.ofBase[index].base = state[index];
        }
        boolean solved = solve(first, length, settled, lastResort);
        if (solved || lastResort) {
            second.readBefore(timeline, row, from + share);
            for (int index = 0; index < state.length; index++) {
                second.ofBase[index].base = state[index] + CARRY * (first.ofState[index].value - state[index]);
            }
            first.note(staged);
            solved &= solve(second, length, staged, lastResort);
        }
        if (!solved && !lastResort) {
            Outcome half = step(from, share / 2, span);
            return half == Outcome.DIVERGED ? half : worse(half, step(from + share / 2, share / 2, span));
        }
        current = second;
        second.note(settled);
        for (int index = 0; index < state.length; index++) {
            state[index] = second.ofState[index].value;
        }
        if (sensitivities != null) {
            sensitivities.step(first, second);
        }
        unsolvedRow = solved ? unsolvedRow : row;
        return outcome(solved);
    }

    /** Computes the nodes at the row itself, with the stocks standing still. */
    public Outcome computeAtRow() {
        atRow.readRow(timeline, row);
        for (int index = 0; index < state.length; index++) {
            atRow.ofBase[index].base = network.isStock[index] ? state[index] : second.ofBase[index].base;
        }
        current = atRow;
        return outcome(solve(atRow, 0, settled, true));
    }

    private boolean solve(Stage stage, double integralLength, double[] guess, boolean lastResort) {
        stage.span(integralLength, lastLength);
        Cell unsolved = stage.solve(trend, guess, lastResort);
        if (unsolved != null) {
            troubledNode = unsolved.index;
        }
        for (int index = 0; integralLength > 0 && index < trend.length; index++) {
            trend[index] =
                    unsolved == null ? (stage.ofState[index].value - stage.ofBase[index].base) / integralLength : 0;
        }
        return unsolved == null;
    }

    private Outcome outcome(boolean solved) {
        for (Cell cell : current.cells) {
            if (!(Math.abs(cell.value) <= RUNAWAY)) {
                troubledNode = cell.index;
                return Outcome.DIVERGED;
            }
        }
        return solved ? Outcome.SOLVED : Outcome.UNSOLVED;
    }
}
