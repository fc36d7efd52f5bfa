package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.scoring.Hindcast;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.simulation.Stretch;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.BoxCox;
import org.nmpcgraph.series.spelling.Names;

/** How several records fared, each by itself and all together. */
record RecordErrors(History history, Scorecard card) {

    /** Takes the lead member's problem, and its filter's run. */
    List<FitSummary.OfRecord> each(FitProblem problem, FilteredRun run) {
        int outputs = problem.outputs().size();
        double[][] scores = Vectors.table(outputs, run::scoresOf);
        double[][] errors = Vectors.table(outputs, output -> {
            double[] expected = Errors.between(problem.measured()[output], run.innovationsOf(output));
            return Errors.between(history.measured(output), problem.valuesOf(output, expected));
        });
        double[][] heldOut = Vectors.table(
                outputs, output -> Vectors.map(card.farErrorsByRow(output), error -> error * history.spreadOf(output)));
        List<Stretch> records = problem.timeline().records();
        double[] sizes = Vectors.of(records, record -> Errors.mean(Vectors.of(sizesIn(record, scores), own -> own)));
        double usual = Errors.median(sizes);
        List<FitSummary.OfRecord> all = new ArrayList<>();
        for (Stretch record : records) {
            String name = history.names().get(all.size());
            int rows = Math.max(1, problem.measuredRowsOf(record).length);
            all.add(new FitSummary.OfRecord(
                    name, rows, sizesIn(record, errors), sizesIn(record, heldOut), sizes[all.size()] / usual));
        }
        return all;
    }

    /** A record's first row shows only where it stands. */
    private static List<Double> sizesIn(Stretch record, double[][] byOutput) {
        Stretch rest = new Stretch(record.from() + 1, record.to());
        return Stream.of(byOutput).map(rest::of).map(Errors::rootMeanSquare).toList();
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

    /**
     * The correlation between two records' errors in the first output at one time, in the first forecast that reached
     * each row.
     */
    double shared(Uncertainty uncertainty) {
        double[] times = history.moments().times();
        BoxCox scale = uncertainty.scale();
        Set<Integer> reached = new HashSet<>();
        Map<Long, List<Double>> byTime = new TreeMap<>();
        for (Hindcast own : card.hindcasts()) {
            for (int row = own.origin() + 1;
                    own.span().isLong() && row < own.span().end();
                    row++) {
                double error =
                        scale.apply(history.measured(0)[row]) - scale.apply(own.values()[0][row - own.origin() - 1]);
                double score = error / uncertainty.errorAt(times[row] - times[own.origin()]);
                if (Double.isFinite(score) && reached.add(row)) {
                    byTime.computeIfAbsent(
                                    Math.round(times[row] / history.moments().step()), any -> new ArrayList<>())
                            .add(Math.max(-HeavyTails.LIMIT, Math.min(HeavyTails.LIMIT, score)));
                }
            }
        }
        double products = 0;
        double most = 0;
        for (List<Double> together : byTime.values()) {
            double[] scores = Vectors.of(together, score -> score);
            products += Math.pow(StatUtils.sum(scores), 2) - StatUtils.sumSq(scores);
            most += (scores.length - 1) * StatUtils.sumSq(scores);
        }
        // Records that never met may still share all their errors.
        return most > 0 ? Math.max(0, Math.min(1, products / most)) : 1;
    }
}
