package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.LearnedLink;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.series.Clock;

/** Turns what a method found into a model: the user's units, the filter's noise, the bands and the summary. */
final class ModelAssembly {
    private static final int COVERAGE_QUANTILES = 41;

    private final FitProblem problem;
    private final Ensemble ensemble;
    private final BestSoFar best;
    private final Workers workers;
    private final Network network;

    ModelAssembly(FitProblem problem, Ensemble ensemble, BestSoFar best, Workers workers) {
        this.best = best;
        this.problem = problem;
        this.ensemble = ensemble;
        this.workers = workers;
        network = problem.network();
    }

    Calibration assemble(Clock clock, double startTime, List<String> warnings) {
        int substeps = ensemble.substeps();
        List<Filters> fits = workers.map(
                ensemble.members(), member -> new Filters(problem, substeps, member, best.freeRunOf(member, substeps)));
        List<Trajectory> runs = fits.stream().map(Filters::freeRun).toList();
        workers.checkCancelled();
        ForecastErrors forecasts = new ForecastErrors(problem, substeps, fits.get(0), workers);
        List<Noise> noise = forecasts.noise();
        // Where the free run strays, it would misstate what the functions were learned from.
        List<Trajectory> visited = workers.map(
                fits,
                fit -> workers.stopped() || problem.isFollowedBy(fit.freeRun())
                        ? fit.freeRun()
                        : fit.filteredRun(noise));
        List<Member> members = IntStream.range(0, fits.size())
                .mapToObj(index -> Member.of(network, fits.get(index).constants(), visited.get(index)))
                .toList();
        List<List<ForecastErrors.Attempt>> byTrial = forecasts.of(ensemble.trials());
        List<ForecastErrors.Attempt> attempts = byTrial.isEmpty()
                ? forecasts.ofLatestRows(fits.get(0))
                : byTrial.stream().flatMap(List::stream).toList();
        double[][] heldOutErrors = heldOutErrors(byTrial);

        Map<String, Uncertainty> uncertainty = new LinkedHashMap<>();
        List<FitSummary.Output> outputs = new ArrayList<>();
        for (int output = 0; output < noise.size(); output++) {
            uncertainty.put(problem.outputs().get(output).id(), uncertaintyOf(output, attempts, noise.get(output)));
            outputs.add(errorsOf(output, runs, heldOutErrors[output]));
        }
        Model model = new Model(
                network.structure().graph(),
                clock,
                network.scaling(),
                substeps,
                startTime,
                members,
                uncertainty,
                coverage(visited.get(0)));
        List<String> allWarnings = Stream.concat(warnings.stream(), ensemble.notes().stream())
                .distinct()
                .toList();
        FitSummary summary = new FitSummary(
                workers.stopped(), problem.records(), ensemble.effectiveConstants(), outputs, allWarnings);
        return new Calibration(model, summary, problem, ensemble, heldOutErrors);
    }

    private Uncertainty uncertaintyOf(int output, List<ForecastErrors.Attempt> attempts, Noise noise) {
        Scale scale = network.scaling()
                .of(network.structure().originOf(problem.outputs().get(output).id()));
        return ErrorSummary.of(
                Miss.allOf(problem, output, attempts),
                noise,
                scale,
                network.scaling().timeStep());
    }

    private double[][] heldOutErrors(List<List<ForecastErrors.Attempt>> byTrial) {
        double[][] errors =
                new double[problem.outputs().size()][problem.timeline().rows()];
        for (int output = 0; output < errors.length; output++) {
            Arrays.fill(errors[output], Double.NaN);
            for (List<ForecastErrors.Attempt> attempts : byTrial) {
                double[] first = attempts.get(0).errors()[output];
                System.arraycopy(first, 0, errors[output], attempts.get(0).origin() + 1, first.length);
            }
        }
        return errors;
    }

    private FitSummary.Output errorsOf(int output, List<Trajectory> runs, double[] heldOutErrors) {
        int node = problem.outputNodes()[output];
        double[] errors = problem.measured()[output].clone();
        for (Trajectory run : runs) {
            double[] values = run.of(node);
            Arrays.setAll(
                    errors,
                    row -> errors[row]
                            - (Double.isNaN(values[row]) ? ForecastErrors.WORST_ERROR : values[row]) / runs.size());
        }
        return new FitSummary.Output(
                problem.outputs().get(output).id(),
                Errors.rootMeanSquare(errors),
                Errors.quantile(errors, 1) / problem.rangeWidth(output),
                Errors.rootMeanSquare(heldOutErrors));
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
