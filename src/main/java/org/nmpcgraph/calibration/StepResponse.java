package org.nmpcgraph.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.LearnedLink;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * What a lasting rise of one link's input does to the nearest output, through that link alone, on average over the
 * history. All is in standard scores.
 */
public final class StepResponse {
    private static final int MOST_ROWS_AHEAD = 400;

    /** A response that never settles is told after so many rows. */
    private static final int ROWS_IF_UNSETTLED = 10;

    /** It has settled once it has reached this share of its peak. */
    private static final double SETTLED = 0.9;

    /** The number of origins is this over the rows ahead. */
    private static final int STEPS = 1500;

    private final FitProblem problem;
    private final int substeps;
    private final int link;
    private final int input;
    private final int output;
    private final Optional<double[]> twoValues;
    private final OptionalDouble step;
    private final int rowsAhead;

    /** The fit and its run settle how far ahead the response is read. */
    public StepResponse(FitProblem problem, int substeps, int link, int input, Constants fit, Trajectory run) {
        this.problem = problem;
        this.substeps = substeps;
        this.link = link;
        this.input = input;
        Structure structure = problem.network().structure();
        LearnedLink learned = problem.links().get(link);
        List<String> ids = problem.outputs().stream().map(Parameter::id).toList();
        output = Reach.downstream(structure.graph(), List.of(structure.graph().get(learned.id()))).stream()
                .mapToInt(ids::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(0);
        twoValues = problem.timeline()
                .seriesAt(problem.network(), inputNode())
                .map(values ->
                        Arrays.stream(values).distinct().limit(3).sorted().toArray())
                .filter(values -> values.length == 2);
        boolean hasUnit = structure.namesOf(learned.inputs().get(input)).stream()
                .anyMatch(name -> name.isDriver() || ids.contains(name.id()));
        double unit = inputScale().spread();
        step = twoValues.isPresent()
                ? OptionalDouble.of(twoValues.get()[1] - twoValues.get()[0])
                : hasUnit ? OptionalDouble.of(roundedDown(unit * spreadIn(run)) / unit) : OptionalDouble.empty();
        rowsAhead = problem.network().stateCount() == 0 ? 1 : settlingTime(fit, run);
    }

    public int output() {
        return output;
    }

    public int rowsAhead() {
        return rowsAhead;
    }

    /** The rise in the input's own unit. One that has no unit rises by its spread. */
    public OptionalDouble step() {
        return step.stream().map(score -> score * inputScale().spread()).findFirst();
    }

    /** The rise as a share of the input's spread in a run. */
    public double stepInSpreads(Trajectory run) {
        return step.orElse(spreadIn(run)) / spreadIn(run);
    }

    /** Of any fit, from the states of its own run. NaN if its runs fail. */
    public double of(Constants fit, Trajectory run) {
        return course(fit, run, rowsAhead, STEPS)[rowsAhead - 1];
    }

    /** Like {@link #of}, from fewer origins. That will do to compare fits with each other, since they share them. */
    public double roughlyOf(Constants fit, Trajectory run) {
        return course(fit, run, rowsAhead, STEPS / 3)[rowsAhead - 1];
    }

    private int inputNode() {
        return problem.network().inputOfLink(link, input);
    }

    private Scale inputScale() {
        return problem.network().scaling().inputsOf(problem.links().get(link)).get(input);
    }

    private double spreadIn(Trajectory run) {
        return Scale.of(run.visited(inputNode())).spread();
    }

    /** To 1, 2 or 5 times a power of ten. */
    private static double roundedDown(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value) + 1e-6));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }

    private int settlingTime(Constants fit, Trajectory run) {
        int most = Math.max(1, Math.min(MOST_ROWS_AHEAD, problem.lastMeasuredRow() / 4));
        double[] course = course(fit, run, most, STEPS);
        double peak = Errors.quantile(course, 1);
        int rows = 1;
        while (rows < most && Math.abs(course[rows - 1]) < SETTLED * peak) {
            rows++;
        }
        return rows > 0.75 * most ? Math.min(most, ROWS_IF_UNSETTLED) : rows;
    }

    private double[] course(Constants fit, Trajectory run, int rows, int steps) {
        MonotoneFunction function = fit.functions().get(link);
        Constants low = twoValues
                .map(values -> fit.withFunction(link, function.heldAt(input, values[0])))
                .orElse(fit);
        Constants high = fit.withFunction(
                link,
                twoValues
                        .map(values -> function.heldAt(input, values[1]))
                        .orElseGet(() -> function.raisedAlong(input, step.orElse(spreadIn(run)))));
        Simulator simulator = problem.simulator(substeps);
        int room = Math.max(1, Math.min(problem.lastMeasuredRow(), run.visited(0).length - 1) - rows + 1);
        int origins = Math.min(room, Math.max(1, steps / rows));
        double[] course = new double[rows];
        for (int count = 0; count < origins; count++) {
            int origin = (int) ((count + 0.5) * room / origins);
            addRun(simulator, high, run, origin, 1.0 / origins, course);
            addRun(simulator, low, run, origin, -1.0 / origins, course);
        }
        return course;
    }

    private void addRun(Simulator simulator, Constants fit, Trajectory run, int origin, double weight, double[] sum) {
        Network network = problem.network();
        int node = network.nodeOf(problem.outputs().get(output).id());
        double[] state = new double[network.stateCount()];
        Arrays.setAll(state, index -> run.of(network.nodeOfState(index))[origin]);
        boolean running = simulator.start(fit.functions(), origin, state) == Simulator.Outcome.SOLVED;
        for (int ahead = 0; ahead < sum.length; ahead++) {
            running = running && simulator.advance() == Simulator.Outcome.SOLVED;
            sum[ahead] += running ? weight * simulator.value(node) : Double.NaN;
        }
    }
}
