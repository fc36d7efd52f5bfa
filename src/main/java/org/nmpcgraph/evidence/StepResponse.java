package org.nmpcgraph.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.LinkInput;
import org.nmpcgraph.function.MonotoneFunction;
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
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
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

    /** The number of origins is this over the rows ahead, which are at most as many. */
    private static final int STEPS = 400;

    /** A fit, with the values that its nodes take over the history. */
    record Run(Fit fit, Trajectory values) {}

    private final FitProblem problem;
    private final Network network;
    private final LinkInput arrow;
    private final LearnedLink link;
    private final String output;
    private final Sign direction;
    private final Scale input;
    private final BoxCox transform;
    private final double spread;
    private final OptionalDouble step;
    private final boolean isSwitch;
    private final int rowsAhead;

    /** The run settles the size of the rise, and how far ahead the response is read. */
    StepResponse(FitProblem problem, LinkInput arrow, Run run) {
        this.problem = problem;
        this.arrow = arrow;
        network = problem.network();
        link = problem.links().get(arrow.link());
        Graph graph = problem.graph();
        List<String> ids = Ids.of(problem.outputs());
        Set<String> reached = Reach.downstream(graph, List.of(graph.get(link.id())));
        output = reached.stream().filter(ids::contains).findFirst().orElse(ids.get(0));
        Sign onwards = Reach.signsUpstream(graph, output).getOrDefault(link.id(), Sign.PLUS);
        direction = onwards.times(arrow.directionIn(run.fit.constants()));
        String variable = link.inputs().get(arrow.input());
        input = network.scaling().inputsOf(link).get(arrow.input());
        transform = network.scaling().transformOf(variable);
        spread = Scale.of(run.values.visited(network.inputOfLink(arrow.link(), arrow.input())))
                .spread();
        double[] driver = problem.driverOf(arrow.link(), arrow.input()).orElse(new double[0]);
        double[] settings = Arrays.stream(driver).distinct().limit(3).sorted().toArray();
        boolean hasData = problem.measuredAt(network.nodeOf(variable)).isPresent();
        isSwitch = settings.length == 2 && Math.hypot(input.toUser(settings[0]), input.toUser(settings[1]) - 1) < 1e-4;
        double round = transform.apply(transform.invert(input.center()) + Numerals.roundStepUpTo(riseOf(spread)));
        boolean hasUnit = hasData && (transform.isPlain() || link.type() != ComponentType.DIFFERENTIAL);
        step = settings.length == 2
                ? OptionalDouble.of(settings[1] - settings[0])
                : hasUnit ? OptionalDouble.of(input.toStandard(round)) : OptionalDouble.empty();
        rowsAhead = network.stateCount() == 0 ? 1 : settlingTime(run);
    }

    /** Which way the arrows lead. */
    boolean raises() {
        return direction == Sign.PLUS;
    }

    /** Of any fit, from the states of its own run. NaN if its runs fail. */
    double of(Run run) {
        return course(run, rowsAhead)[rowsAhead - 1];
    }

    /** A logarithm's change is told at the output's usual level. */
    EffectSize inUserUnits(double effect, Range range) {
        Scaling scaling = network.scaling();
        String variable = network.structure().originOf(output);
        double[] values = scaling.valuesOf(variable, new double[] {0, effect, range.min(), range.max()});
        Delay delay = scaling.delayOf(problem.graph().get(link.id()));
        // An average takes about twice its span to come near a new level.
        double rows =
                (network.stateCount() == 0 ? 0 : rowsAhead) + (delay instanceof Delay.Average own ? 2 * own.rows() : 0);
        boolean inPercent = !scaling.transformOf(variable).isPlain() && values[0] > 0;
        return new EffectSize(
                step.stream()
                        .map(score -> Double.parseDouble(Numerals.rounded(riseOf(score), 6)))
                        .findFirst(),
                output,
                rows * scaling.timeStep(),
                values[1] - values[0],
                values[2] - values[0],
                values[3] - values[0],
                Math.max(-range.min(), range.max()) * spread / step.orElse(spread),
                inPercent ? OptionalDouble.of(values[0]) : OptionalDouble.empty(),
                isSwitch);
    }

    /** How far the input rises from its usual level to a score, in its own unit. */
    private double riseOf(double score) {
        return transform.invert(input.toUser(score)) - transform.invert(input.center());
    }

    /**
     * Until it is near its peak. Only the first swing counts, since a loop may later turn the response against its
     * arrow.
     */
    private int settlingTime(Run run) {
        int most = (int) Math.max(
                1,
                Math.min(
                        STEPS,
                        problem.lastMeasuredRow()
                                / 4.0
                                / problem.timeline().records().size()));
        double[] course = Vectors.map(course(run, most), value -> direction.factor() * value);
        double[] swing = Arrays.stream(course).takeWhile(value -> value >= 0).toArray();
        double near = (1 - Thresholds.NOTABLE) * StatUtils.max(swing);
        int rows =
                1 + (int) Arrays.stream(swing).takeWhile(value -> value < near).count();
        return rows > 0.75 * most ? Math.min(rows, ROWS_IF_UNSETTLED) : rows;
    }

    private double[] course(Run run, int rows) {
        Constants usual = run.fit.constants();
        MonotoneFunction raised = usual.functions().get(arrow.link()).raisedAlong(arrow.input(), step.orElse(spread));
        Timeline timeline = problem.timeline();
        Simulator simulator = new Simulator(network, timeline, run.fit.substeps());
        int[] possible =
                Vectors.indices(run.values.rowsReached() - rows, row -> timeline.endOfRecord(row) > row + rows);
        int origins = Math.min(possible.length, Math.max(2, STEPS / rows));
        int node = network.nodeOf(output);
        double[] course = new double[rows];
        for (int count = 0; count < origins; count++) {
            int origin = possible[(int) ((count + 0.5) * possible.length / origins)];
            double[] state = Vectors.of(network.stateCount(), own -> run.values.of(network.nodeOfState(own))[origin]);
            for (int side : new int[] {1, -1}) {
                Constants fit = side > 0 ? usual.withFunction(arrow.link(), raised) : usual;
                boolean running = simulator.start(fit.functions(), origin, state) == Simulator.Outcome.SOLVED;
                for (int ahead = 0; ahead < rows; ahead++) {
                    running = running && simulator.advance() == Simulator.Outcome.SOLVED;
                    course[ahead] += running ? side * simulator.value(node) / origins : Double.NaN;
                }
            }
        }
        return course;
    }
}
