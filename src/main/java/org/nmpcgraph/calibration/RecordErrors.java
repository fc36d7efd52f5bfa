package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.Stretch;
import org.nmpcgraph.calibration.scoring.Hindcast;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.series.spelling.Names;

/** How several records fared, each by itself and all together. */
record RecordErrors(History history, Scorecard card) {
    /** Takes the lead member's problem, and its filter's run. */
    List<FitSummary.OfRecord> each(FitProblem problem, FilteredRun run) {
        List<Stretch> records = problem.records();
        List<double[]> scores = byOutput(run::scoresOf);
        List<double[]> errors = byOutput(output -> Errors.between(
                history.measured(output),
                problem.valuesOf(
                        output,
                        Errors.between(
                                problem.measured()[output],
                                run.eachOf(output, ExtendedKalmanFilter.Update::innovation)))));
        List<double[]> heldOut = byOutput(output -> Arrays.stream(card.farErrorsByRow(output))
                .map(error -> error * history.spreadOf(output))
                .toArray());
        double[] sizes = records.stream()
                .mapToDouble(record -> Errors.mean(sizesIn(record, scores).stream()
                        .mapToDouble(size -> size)
                        .toArray()))
                .toArray();
        double usual = Errors.median(sizes);
        return IntStream.range(0, records.size())
                .mapToObj(index -> new FitSummary.OfRecord(
                        history.names().get(index),
                        Math.max(1, problem.measuredRowsOf(records.get(index)).length),
                        sizesIn(records.get(index), errors),
                        sizesIn(records.get(index), heldOut),
                        sizes[index] / usual))
                .toList();
    }

    private List<double[]> byOutput(IntFunction<double[]> series) {
        return IntStream.range(0, history.outputs().size()).mapToObj(series).toList();
    }

    /** A record's first row shows only where it stands. */
    private static List<Double> sizesIn(Stretch record, List<double[]> byOutput) {
        return byOutput.stream()
                .map(errors -> Errors.rootMeanSquare(Arrays.copyOfRange(errors, record.from() + 1, record.to())))
                .toList();
    }

    static Optional<String> misfitsInWords(List<FitSummary.OfRecord> records) {
        List<String> names = records.stream()
                .filter(record -> !record.fits())
                .sorted(Comparator.comparingDouble(record -> -record.misfit()))
                .map(FitSummary.OfRecord::name)
                .toList();
        return Optional.of(names)
                .filter(some -> !some.isEmpty())
                .map(some -> Names.listed(some) + (some.size() == 1 ? " does" : " do")
                        + " not fit: the errors there are more than twice those of the usual record.");
    }

    /** The correlation between two records' errors at one time, in the first forecast that reached each row. */
    double shared(int output, Uncertainty uncertainty) {
        double[] times = history.moments().times();
        Map<Integer, Double> byRow = new TreeMap<>();
        for (Hindcast hindcast : card.hindcasts()) {
            for (int row = hindcast.origin() + 1;
                    hindcast.span().isLong() && row < hindcast.span().end();
                    row++) {
                double error = uncertainty.scale().apply(history.measured(output)[row])
                        - uncertainty.scale().apply(hindcast.values()[output][row - hindcast.origin() - 1]);
                double score = error / uncertainty.errorAt(times[row] - times[hindcast.origin()]);
                if (Double.isFinite(score)) {
                    byRow.putIfAbsent(row, Math.max(-HeavyTails.LIMIT, Math.min(HeavyTails.LIMIT, score)));
                }
            }
        }
        Map<Long, List<Double>> byTime = new TreeMap<>();
        byRow.forEach((row, score) -> byTime.computeIfAbsent(
                        Math.round(times[row] / history.moments().step()), any -> new ArrayList<>())
                .add(score));
        double products = 0;
        double most = 0;
        for (List<Double> scores : byTime.values()) {
            double squares = scores.stream().mapToDouble(score -> score * score).sum();
            products += Math.pow(scores.stream().mapToDouble(score -> score).sum(), 2) - squares;
            most += (scores.size() - 1) * squares;
        }
        // Records that never met may still share all their errors.
        return most > 0 ? Math.max(0, Math.min(1, products / most)) : 1;
    }
}
