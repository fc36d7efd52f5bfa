package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.BeyondTheData;
import org.nmpcgraph.calibration.fitting.FitSettings;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.Resolution;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.LawChecks;
import org.nmpcgraph.calibration.problem.Part;
import org.nmpcgraph.calibration.scoring.Candidate;
import org.nmpcgraph.calibration.scoring.Ensemble;
import org.nmpcgraph.calibration.scoring.Fold;
import org.nmpcgraph.calibration.scoring.Hindcast;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.calibration.scoring.Specification;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.PatternChoices;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.pattern.OwnPatterns;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Stretch;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.spelling.Counts;

/** Turns what a method found into a model: the user's units, the bands and the summary. */
final class ModelAssembly {
    private static final int COVERAGE_QUANTILES = 41;

    /**
     * A member, with its runs over the history.
     *
     * @param visited by the filter. Where a free run strays, it would misstate what the functions were learned from.
     * @param fitted for each output, its free run with its patterns, in the user's units
     * @param hindsight its forecasts of rows that it has seen
     */
    private record Kept(
            Member member,
            FitProblem problem,
            Optional<FilteredRun> filtered,
            Trajectory visited,
            double[][] fitted,
            Scorecard hindsight) {}

    private final Ensemble ensemble;
    private final History history;
    private final boolean stopped;
    private final List<Kept> kept;

    ModelAssembly(Ensemble ensemble, Workers workers) {
        this.ensemble = ensemble;
        history = ensemble.origins().history();
        stopped = workers.stopped();
        List<Candidate> graphFirst = new ArrayList<>(ensemble.members().candidates());
        graphFirst.sort(Comparator.comparing(own -> !own.withGraph()));
        kept = workers.map(graphFirst, this::keep);
    }

    static InputException nothingRuns() {
        return new InputException(
                "No choice of functions let this graph run through the data. Look for a loop in which every influence reinforces, and give its parameters ranges.");
    }

    private Kept keep(Candidate candidate) {
        double weight =
                ensemble.members().weights()[ensemble.members().candidates().indexOf(candidate)];
        FitProblem problem = candidate.wholeIn(ensemble.origins());
        Fit fit = BeyondTheData.carryOn(candidate.latest(), problem);
        Trajectory free = problem.freeRun(fit.constants(), fit.substeps());
        Optional<FilteredRun> filtered = stopped ? Optional.empty() : FilteredRun.of(problem, fit);
        Trajectory visited = filtered.map(FilteredRun::expected).orElse(free);
        if (!stopped
                && filtered.isEmpty()
                && candidate.specification().equals(ensemble.lead().specification())) {
            LawChecks.requireDefined(history, problem, fit);
        }
        if (visited.rowsReached() == 0) {
            throw nothingRuns();
        }
        List<Gauge> gauges = problem.gauges(fit.weights());
        double[][] fitted = Vectors.table(gauges.size(), output -> {
            Gauge gauge = gauges.get(output);
            double[] scores = Vectors.of(free.rows(), row -> gauge.patterns()[row]);
            Vectors.addMultiple(1, free.of(gauge.node()), scores);
            if (fit.noise().of(Noise.LEVEL, gauge.id()) > 0 || history.hasRecords()) {
                double[] errors = Errors.between(gauge.values(), scores);
                for (Stretch record : problem.timeline().records()) {
                    double level = Errors.mean(record.of(errors));
                    IntStream.range(record.from(), record.to()).forEach(row -> scores[row] += level);
                }
            }
            return problem.valuesOf(output, scores);
        });
        List<Fold.Span> spans = stopped ? List.of() : ensemble.origins().whole().spans();
        Scorecard hindsight = new Scorecard(history, Hindcast.allOf(problem, fit, spans));
        return new Kept(
                memberOf(candidate, problem, fit, visited, weight), problem, filtered, visited, fitted, hindsight);
    }

    private static Member memberOf(
            Candidate candidate, FitProblem problem, Fit fit, Trajectory visited, double weight) {
        Map<String, OwnPatterns> patterns = new LinkedHashMap<>();
        for (String id : Ids.of(problem.outputs())) {
            patterns.put(
                    id,
                    new OwnPatterns(problem.regressors().stream()
                            .filter(group ->
                                    group.outputId().equals(id) && fit.weights().containsKey(group.key()))
                            .map(group ->
                                    new OwnPatterns.Effect(group.term().orElseThrow(), group.weightsIn(fit.weights())))
                            .toList()));
        }
        return Member.of(
                candidate.withGraph(), problem.network(), fit.constants(), visited, weight, fit.noise(), patterns);
    }

    private List<Member> draws() {
        Candidate lead = ensemble.lead();
        Kept first = kept.get(0);
        Specification own = lead.specification();
        FitSettings bending = new Specification(true, own.inPercent(), own.remainder(), true).settings();
        return new Fitter(() -> {})
                .drawsAround(first.problem(), lead.latest(), bending).stream()
                        .map(fit -> memberOf(lead, first.problem(), fit, first.visited(), 1))
                        .toList();
    }

    Calibration assemble() {
        FitProblem plain = history.plainProblem();
        Scorecard card = ensemble.members().card();
        double[] weights = Vectors.of(kept, own -> own.member().weight());
        Scorecard hindsight =
                Scorecard.pooled(kept.stream().map(Kept::hindsight).toList(), weights);
        Map<String, Uncertainty> uncertainty = new LinkedHashMap<>();
        List<FitSummary.Output> outputs = new ArrayList<>();
        List<String> warnings = new ArrayList<>(warnings(plain));
        for (Parameter output : history.outputs()) {
            int index = outputs.size();
            double[] fitted = new Pool(weights, Scorecard.REACH * history.spreadOf(index))
                    .ofSeries(kept.stream().map(own -> own.fitted()[index]).toList());
            double[] errors = Hindcast.errorsOf(history.measured(index), fitted, history.spreadOf(index));
            kept.get(0).filtered().ifPresent(run -> warnings.addAll(Surprises.inWords(history, index, run, errors)));
            uncertainty.put(output.id(), BandFit.of(card, hindsight, index, fitted));
            outputs.add(new FitSummary.Output(
                    output.id(),
                    Errors.rootMeanSquare(errors),
                    Errors.greatest(errors) / plain.rangeWidth(index),
                    card.errorOf(index)));
        }
        RecordErrors ofRecords = new RecordErrors(history, card);
        List<FitSummary.OfRecord> byRecord = kept.get(0)
                .filtered()
                .filter(any -> history.hasRecords())
                .map(run -> ofRecords.each(kept.get(0).problem(), run))
                .orElse(List.of());
        RecordErrors.misfitsInWords(byRecord).ifPresent(warnings::add);
        Fit lead = ensemble.lead().latest();
        Model model = new Model(
                plain.network().structure(),
                history.moments().clock(),
                history.moments().times()[0],
                plain.network().scaling(),
                lead.substeps(),
                kept.stream().map(Kept::member).toList(),
                Scorecard.REACH,
                stopped ? List.of() : draws(),
                uncertainty,
                counts(plain.network().structure()),
                coverage(kept.get(0)),
                history.hasRecords()
                        ? ofRecords.shared(uncertainty.values().iterator().next())
                        : 0);
        FitSummary summary = new FitSummary(
                stopped, plain.measuredRows().length, lead.effectiveConstants(), outputs, warnings, byRecord);
        return new Calibration(model, summary, ensemble);
    }

    /** Whole numbers, or amounts that rest at zero, which were never negative and have no range from the user. */
    private Set<String> counts(Structure structure) {
        Set<String> counts = new LinkedHashSet<>();
        for (int output = 0; output < history.outputs().size(); output++) {
            String id = history.outputs().get(output).id();
            double[] values = Errors.present(history.measured(output));
            boolean isCounted = Arrays.stream(values).allMatch(value -> value == Math.rint(value))
                    || Arrays.stream(values).filter(value -> value == 0).count() > 1;
            if (isCounted && StatUtils.min(values) >= 0 && structure.rangeOf(id).equals(Range.UNBOUNDED)) {
                counts.add(id);
            }
        }
        return counts;
    }

    private List<String> warnings(FitProblem plain) {
        List<String> warnings = new ArrayList<>(history.warnings());
        if (Part.split(plain).stream().anyMatch(part -> new Resolution(part.problem()).isTooCoarseToBend())) {
            warnings.add("With only " + Counts.of(plain.measuredRows().length, "measured row")
                    + " the functions are kept simple: straight lines and products. More data would let them bend.");
        }
        ensemble.regulations().forEach(regulation -> warnings.add(regulation.inWords()));
        for (Parameter output : history.outputs()) {
            String variable = plain.network().structure().originOf(output.id());
            if (output.patterns().percent() == PatternChoices.Choice.ON
                    && kept.get(0).member().scaling().transformOf(variable).isPlain()) {
                warnings.add(
                        Labels.inText(output)
                                + " is not taken in percent. That needs the default method, values that are"
                                + " never negative, no formula that gives or reads it, and no summator that adds it to another parameter.");
            }
        }
        return warnings.stream().distinct().toList();
    }

    /** Evenly spaced scores stand in for the measurements, which a model does not give away. */
    private static Map<String, List<double[]>> coverage(Kept lead) {
        Network network = lead.problem().network();
        Map<String, List<double[]>> coverage = new LinkedHashMap<>();
        for (LearnedLink link : lead.problem().links()) {
            List<double[]> byInput = new ArrayList<>();
            for (Scale scale : network.scaling().inputsOf(link)) {
                double[] sorted = lead.visited().visited(network.inputOfLink(coverage.size(), byInput.size()));
                Arrays.sort(sorted);
                Range span = Knots.roundedOut(sorted[0], sorted[sorted.length - 1]);
                int last = COVERAGE_QUANTILES - 1;
                double grid = (span.max() - span.min()) / last;
                byInput.add(Vectors.of(last + 1, rank -> {
                    double exact = sorted[(int) ((sorted.length - 1L) * rank / last)];
                    double steps = rank % last == 0 || grid == 0 ? rank : Math.rint((exact - span.min()) / grid);
                    return scale.toUser(span.min() + grid * steps);
                }));
            }
            coverage.put(link.id(), byInput);
        }
        return coverage;
    }
}
