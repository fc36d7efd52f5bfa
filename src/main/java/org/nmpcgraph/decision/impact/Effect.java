package org.nmpcgraph.decision.impact;

import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.decision.Course;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.decision.RecordSums;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.forecast.odds.Paths;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Column;

/**
 * How one output departed from what was expected of it, summed over the records.
 *
 * @param running the same rows, each the sum of the measured ones from the event up to it
 */
public record Effect(Course course, Course running) {
    /** Takes the course of each record, with its paths. */
    static Effect of(List<Course> records, RecordSums sums) {
        Course course = sums.courseOf(records);
        return new Effect(
                course,
                sums.courseOf(records.stream()
                        .map(record -> runningSumOf(record, course))
                        .toList()));
    }

    /** On the rows of all records. Its range comes from whole paths, since errors persist. */
    private static Course runningSumOf(Course record, Course whole) {
        Track track = record.track();
        int[] places = RecordSums.rowsOf(record.time(), whole.time());
        double[] pathSums = new double[track.paths().count()];
        double[] measured = Column.blank(whole.time().size());
        Estimate[] expected = new Estimate[measured.length];
        Arrays.fill(expected, Estimate.UNKNOWN);
        track.paths().forEachRow((ahead, values) -> {
            int row = record.first() + ahead;
            if (record.isMeasuredAt(row)) {
                Vectors.addMultiple(1, values, pathSums);
                measured[places[row]] = track.measured()[row];
                expected[places[row]] = new Estimate(
                        track.value()[row],
                        Errors.percentile(pathSums, Paths.TAIL),
                        Errors.percentile(pathSums, 1 - Paths.TAIL));
            }
        });
        double sum = 0;
        Estimate soFar = Estimate.ZERO;
        for (int row = whole.first(); row < measured.length; row++) {
            if (!Double.isNaN(measured[row])) {
                sum += measured[row];
                soFar = Estimate.reaching(
                        soFar.value() + expected[row].value(), expected[row].low(), expected[row].high());
            }
            measured[row] = sum;
            expected[row] = soFar;
        }
        return Course.of(record.parameter(), whole.time(), whole.first(), measured, expected);
    }

    public Parameter parameter() {
        return course.parameter();
    }

    /** The last row that counts. */
    public int last() {
        return course.comparedRows().max().orElseThrow();
    }

    /** Measured minus expected, summed. */
    public Estimate total() {
        return running.missAt(last());
    }

    /** The total as a share of the expected sum. */
    public Estimate relative() {
        double measured = running.track().measured()[last()];
        Estimate expected = running.expectedAt(last());
        // A sum that may be nothing is no base for a share, so its likeliest value stands in.
        return expected.map(sum -> (measured - sum) / Math.abs(expected.holds(0) ? expected.value() : sum));
    }

    /** Whether a share says anything, as it does not of a balance or a change. */
    public boolean hasShare() {
        return running.expectedAt(last()).low() > 0
                && Arrays.stream(course.track().measured()).noneMatch(value -> value < 0);
    }

    /** Whether the range leaves out no effect at all. */
    public boolean isClear() {
        return !total().holds(0);
    }
}
