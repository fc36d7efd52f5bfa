package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.Landmarks;
import org.nmpcgraph.model.LearnedLink;
import org.nmpcgraph.model.Lockstep;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.estimation.Shift;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.Counts;

/** Turns what a method found into a model: the members' weights, the user's units, the bands and the summary. */
final class ModelAssembly {
    private static final int COVERAGE_QUANTILES = 41;

    /** After a Stop the user is waiting, and a band from so many of the first rows will do. */
    private static final int ROWS_IN_A_HURRY = 300;

    /** Where a free run misses less than this share of the spread, there is too little to cancel to mislead it. */
    private static final double CLOSE_FREE_RUN = 0.35;

    /** A member, with its runs over the history. */
    private record Kept(Candidate fit, double weight, Trajectory freeRun, Hindcaster.Result hindcast) {
        /** Where a free run strays, it would misstate what the functions were learned from. */
        Trajectory visited() {
            return hindcast.filtered().isComplete() || !freeRun.isComplete() ? hindcast.filtered() : freeRun;
        }
    }

    /** As it was given, with every entry. */
    private final FitProblem problem;

    private final Ensemble ensemble;
    private final Network network;
    private final List<Hindcast> seen;
    private final List<Hindcast> unseen;
    private final List<Kept> kept;
    private final List<Regulation> regulations;
    private final boolean stopped;

    ModelAssembly(FitProblem problem, Ensemble ensemble, BestSoFar best, Workers workers) {
        this.problem = problem;
        this.ensemble = ensemble;
        network = problem.network();
        stopped = workers.stopped();
        double[][] freeErrors = ensemble.problem()
                .residuals(best.freeRunOf(ensemble.members().get(0).constants(), ensemble.substeps()));
        regulations = stopped
                ? List.of()
                : Regulation.allIn(ensemble.problem()).stream()
                        .filter(found -> Errors.rootMeanSquare(
                                        freeErrors[problem.outputs().indexOf(found.output())])
                                > CLOSE_FREE_RUN)
                        .toList();
        List<Hindcasts> trials = ensemble.trials().stream()
                .map(trial -> Hindcasts.of(trial, ensemble.problem(), workers))
                .toList();
        int rows = stopped
                ? problem.firstMeasuredRows(ROWS_IN_A_HURRY).lastMeasuredRow() + 1
                : problem.timeline().rows();
        List<Candidate> members = ensemble.members().stream()
                .map(new BeyondTheData(problem)::carryOn)
                .toList();
        Hindcasts ofMembers = Hindcasts.of(
                members,
                trials.isEmpty()
                        ? Hindcasts.spansIn(ensemble.problem(), new Stretch(rows / 2, rows))
                        : trials.stream()
                                .flatMap(trial -> trial.spans().stream())
                                .toList(),
                rows - 1,
                new Hindcaster(ensemble.problem(), ensemble.substeps(), workers));
        Weighing weighing = new Weighing(ensemble.problem(), eligibleKinds(), trials, ofMembers, freeErrors);
        double[] weights = weighing.weightsOf(members);
        unseen = trials.stream()
                .flatMap(trial -> trial.pooled(weighing.weightsOf(trial.members())).stream())
                .toList();
        seen = ofMembers.pooled(weights);
        List<Integer> weightiestFirst = IntStream.range(0, weights.length)
                .filter(index -> weights[index] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> -weighing.weightOf(members.get(index).kind())))
                .toList();
        kept = workers.map(
                weightiestFirst,
                index -> new Kept(
                        members.get(index),
                        weights[index],
                        best.freeRunOf(
                                (stopped ? ensemble.members() : members)
                                        .get(index)
                                        .constants(),
                                ensemble.substeps()),
                        ofMembers.results().get(index)));
    }

    /** Under regulation the free fits are passed over, however well they forecast the regulated record. */
    private List<Candidate.Kind> eligibleKinds() {
        List<Candidate.Kind> kinds =
                ensemble.members().stream().map(Candidate::kind).distinct().toList();
        List<Candidate.Kind> unbiased =
                kinds.stream().filter(Candidate.Kind::isByInnovations).toList();
        return regulations.isEmpty() || unbiased.isEmpty() ? kinds : unbiased;
    }

    Calibration assemble(BoundData history, Clock clock, List<String> warnings) {
        double[] weights = kept.stream().mapToDouble(Kept::weight).toArray();

        Pool pool = new Pool(weights, Hindcasts.REACH);
        Map<String, Uncertainty> uncertainty = new LinkedHashMap<>();
        List<FitSummary.Output> outputs = new ArrayList<>();
        for (Parameter output : problem.outputs()) {
            int index = outputs.size();
            uncertainty.put(
                    output.id(),
                    BandFit.of(ensemble.problem(), index, unseen, seen, level -> varianceFactor(output, pool, level)));
            outputs.add(errorsOf(index, pool));
        }
        Graph graph = network.structure().graph();
        Model model = new Model(
                graph,
                clock,
                network.scaling(),
                ensemble.substeps(),
                Landmarks.of(problem.outputs(), history, clock),
                kept.stream()
                        .map(member -> Member.of(
                                network,
                                member.fit().constants(),
                                member.visited(),
                                member.weight(),
                                member.fit().noise()))
                        .toList(),
                Hindcasts.REACH,
                Lockstep.allIn(graph, network.scaling(), history),
                uncertainty,
                coverage(kept.get(0).visited()));
        List<String> allWarnings = Stream.of(warnings, ensemble.notes(), notesOnData(history.time()))
                .flatMap(List::stream)
                .distinct()
                .toList();
        FitSummary summary = new FitSummary(
                stopped, problem.measuredRows().length, ensemble.effectiveConstants(), outputs, allWarnings);
        return new Calibration(model, summary, ensemble, history.time(), unseen, regulations);
    }

    private double varianceFactor(Parameter output, Pool pool, double level) {
        return IntStream.range(0, kept.size())
                .mapToDouble(member -> pool.weightOf(member)
                        * kept.get(member).fit().noise().of(output.id()).varianceFactorAt(level))
                .sum();
    }

    private List<String> notesOnData(TimeAxis time) {
        List<String> notes =
                new ArrayList<>(regulations.stream().map(Regulation::inWords).toList());
        for (int output = 0; output < problem.outputs().size(); output++) {
            Parameter parameter = problem.outputs().get(output);
            int gross = Errors.count(problem.measured()[output])
                    - Errors.count(ensemble.problem().measured()[output]);
            if (gross > 0) {
                notes.add(Labels.nameOf(parameter) + ": the fit leaves out " + Counts.of(gross, "value")
                        + " far off both the model and the rows around.");
            }
            for (Shift shift : ensemble.problem().shifts().get(output)) {
                notes.add(shift.inWords(parameter, problem.scaleOf(output), time));
            }
        }
        return notes;
    }

    private FitSummary.Output errorsOf(int output, Pool pool) {
        int node = problem.outputNodes()[output];
        double[] fitted = pool.ofSeries(
                kept.stream().map(member -> member.freeRun().of(node)).toList());
        double[] shifted =
                Shift.sumsOver(fitted.length, ensemble.problem().shifts().get(output));
        Arrays.setAll(fitted, row -> fitted[row] + shifted[row]);
        double[] errors = new double[fitted.length];
        Arrays.setAll(
                errors,
                row -> problem.measured()[output][row]
                        - (Double.isNaN(fitted[row]) ? Hindcast.WORST_ERROR : fitted[row]));
        return new FitSummary.Output(
                problem.outputs().get(output).id(),
                Errors.rootMeanSquare(errors),
                Errors.quantile(errors, 1) / problem.rangeWidth(output),
                Hindcast.errorOf(unseen, problem, output));
    }

    private Map<String, List<double[]>> coverage(Trajectory run) {
        Map<String, List<double[]>> coverage = new LinkedHashMap<>();
        for (LearnedLink link : problem.links()) {
            List<double[]> byInput = new ArrayList<>();
            for (Scale scale : network.scaling().inputsOf(link)) {
                double[] inputs = run.visited(network.inputOfLink(coverage.size(), byInput.size()));
                Arrays.sort(inputs);
                byInput.add(IntStream.range(0, COVERAGE_QUANTILES)
                        .mapToDouble(rank ->
                                scale.toUser(inputs[(int) ((inputs.length - 1L) * rank / (COVERAGE_QUANTILES - 1))]))
                        .toArray());
            }
            coverage.put(link.id(), byInput);
        }
        return coverage;
    }
}
