package org.nmpcgraph.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.LinkInput;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.structure.BoxCox;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Scaling;

/**
 * What a lasting rise of one link's input does to the nearest output, through that link alone, on average over the
 * history. It works in standard scores.
 */
final class StepResponse {
    /** A response that never settles is told after so many rows. */
    private static final int ROWS_IF_UNSETTLED = 10;

    /** It has settled once it has reached this share of its peak. */
    private static final double SETTLED = 0.9;

    /** The number of origins is this over the rows ahead, which are at most as many. */
    private static final int STEPS = 400;

    private final FitProblem problem;
    private final Network network;
    private final int substeps;
    private final LinkInput arrow;
    private final LearnedLink link;
    private final int output;
    private final Sign direction;
    private final OptionalDouble step;
    private final boolean isSwitch;
    private final int rowsAhead;

    /** The fit and its run settle how far ahead the response is read. */
    StepResponse(FitProblem problem, int substeps, LinkInput arrow, Constants fit, Trajectory run) {
        this.problem = problem;
        this.substeps = substeps;
        this.arrow = arrow;
        network = problem.network();
        link = problem.links().get(arrow.link());
        Graph graph = network.structure().graph();
        List<String> ids = Ids.of(problem.outputs());
        output = Reach.downstream(graph, List.of(graph.get(link.id()))).stream()
                .mapToInt(ids::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(0);
        direction = Reach.signsUpstream(graph, ids.get(output))
                .getOrDefault(link.id(), Sign.PLUS)
                .times(arrow.directionIn(fit));
        String variable = link.inputs().get(arrow.input());
        double[] settings = problem.driverOf(arrow.link(), arrow.input())
                .map(values -> Arrays.stream(values).distinct().limit(3).toArray())
                .orElse(new double[0]);
        boolean hasUnit = (transform().isPlain() || link.type() != ComponentType.DIFFERENTIAL)
                && network.structure().namesOf(variable).stream()
                        .anyMatch(name -> name.isDriver() || ids.contains(name.id()));

        isSwitch = settings.length == 2
                && Arrays.stream(settings)
                        .map(inputScale()::toUser)
                        .allMatch(value -> Math.min(Math.abs(value), Math.abs(value - 1)) < 1e-4);
        step = settings.length == 2
                ? OptionalDouble.of(Math.abs(settings[1] - settings[0]))
                : hasUnit
                        ? OptionalDouble.of(scoreOf(Numerals.roundStepUpTo(riseOf(spreadIn(run)))))
                        : OptionalDouble.empty();
        rowsAhead = network.stateCount() == 0 ? 1 : settlingTime(fit, run);
    }

    /** Which way the arrows lead. */
    boolean raises() {
        return direction == Sign.PLUS;
    }

    /** Of any fit, from the states of its own run. NaN if its runs fail. */
    double of(Constants fit, Trajectory run) {
        return course(fit, run, rowsAhead)[rowsAhead - 1];
    }

    /** A logarithm's change is told at the output's usual level. */
    EffectSize inUserUnits(double effect, Range range, Trajectory run) {
        String id = problem.outputs().get(output).id();
        Scaling scaling = network.scaling();
        String variable = network.structure().originOf(id);
        double[] values = scaling.valuesOf(variable, new double[] {0, effect, range.min(), range.max()});
        // An average takes about twice its span to come near a new level.
        double rows = (network.stateCount() == 0 ? 0 : rowsAhead)
                + (scaling.delayOf(network.structure().graph().get(link.id())) instanceof Delay.Average average
                        ? 2 * average.rows()
                        : 0);
        return new EffectSize(
                step.stream()
                        .map(score -> Double.parseDouble(Numerals.rounded(riseOf(score), 6)))
                        .findFirst(),
                id,
                rows * scaling.timeStep(),
                values[1] - values[0],
                values[2] - values[0],
                values[3] - values[0],
                Math.max(-range.min(), range.max()) * spreadIn(run) / step.orElse(spreadIn(run)),
                scaling.transformOf(variable).isPlain() || values[0] <= 0
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(values[0]),
                isSwitch);
    }

    /** How far the input rises from its usual level to a score, in its own unit. */
    private double riseOf(double score) {
        return transform().invert(inputScale().toUser(score))
                - transform().invert(inputScale().center());
    }

    private double scoreOf(double rise) {
        return inputScale()
                .toStandard(transform().apply(transform().invert(inputScale().center()) + rise));
    }

    private BoxCox transform() {
        return network.scaling().transformOf(link.inputs().get(arrow.input()));
    }

    private Scale inputScale() {
        return network.scaling().inputsOf(link).get(arrow.input());
    }

    private double spreadIn(Trajectory run) {
        return Scale.of(run.visited(network.inputOfLink(arrow.link(), arrow.input())))
                .spread();
    }

    /** Only the first swing counts, since a loop may later turn the response against its arrow. */
    private int settlingTime(Constants fit, Trajectory run) {
        int most = Math.max(
                1, Math.min(STEPS, problem.lastMeasuredRow() / problem.records().size() / 4));
        double[] swing = Arrays.stream(course(fit, run, most))
                .map(value -> direction.factor() * value)
                .takeWhile(value -> value >= 0)
                .toArray();
        int rows = 1;
        for (double peak = StatUtils.max(swing); rows < swing.length && swing[rows - 1] < SETTLED * peak; ) {
            rows++;
        }
        return rows > 0.75 * most ? Math.min(rows, ROWS_IF_UNSETTLED) : rows;
    }

    private double[] course(Constants fit, Trajectory run, int rows) {
        Constants raised = fit.withFunction(
                arrow.link(), fit.functions().get(arrow.link()).raisedAlong(arrow.input(), step.orElse(spreadIn(run))));
        Simulator simulator = new Simulator(network, problem.timeline(), substeps);
        int[] possible = IntStream.range(0, run.rowsReached() - rows)
                .filter(row -> problem.timeline().endOfRecord(row) > row + rows)
                .toArray();
        int origins = Math.min(possible.length, Math.max(2, STEPS / rows));
        double[] course = new double[rows];
        for (int count = 0; count < origins; count++) {
            int origin = possible[(int) ((count + 0.5) * possible.length / origins)];
            addRun(simulator, raised, run, origin, 1.0 / origins, course);
            addRun(simulator, fit, run, origin, -1.0 / origins, course);
        }
        return course;
    }

    private void addRun(Simulator simulator, Constants fit, Trajectory run, int origin, double weight, double[] sum) {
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
