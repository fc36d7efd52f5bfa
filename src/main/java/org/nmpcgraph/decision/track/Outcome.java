package org.nmpcgraph.decision.track;

import java.util.List;
import java.util.Optional;
import org.nmpcgraph.decision.Course;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.decision.RecordSums;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.statistics.Errors;

/**
 * How one parameter of an issued forecast has held. The figures are over the rows of all records, and NaN if there are none.
 *
 * @param course summed over the records
 * @param error the root mean square of measured minus forecast
 * @param bias its mean
 * @param inside the share of the measurements in the band
 * @param alarm whether the misses are more than chance
 * @param cause of an alarm, if it was looked for
 */
public record Outcome(
        Course course, int rows, double error, double bias, double inside, boolean alarm, Optional<Cause> cause) {
    /** What was off. */
    public enum Cause {
        /** With the drivers as they turned out, the model would have held. */
        DRIVERS,
        /** It would have missed even so. */
        MODEL
    }

    static Outcome of(List<Course> records) {
        List<Estimate> misses = records.stream()
                .flatMap(record -> record.comparedRows().mapToObj(record::missAt))
                .toList();
        double[] values = misses.stream().mapToDouble(Estimate::value).toArray();
        return new Outcome(
                RecordSums.IN_STEP.courseOf(records),
                values.length,
                Errors.rootMeanSquare(values),
                Errors.mean(values),
                (double) misses.stream().filter(miss -> miss.holds(0)).count() / values.length,
                Alarm.soundsFor(records),
                Optional.empty());
    }

    public Parameter parameter() {
        return course.parameter();
    }

    Outcome owedTo(Cause found) {
        return new Outcome(course, rows, error, bias, inside, alarm, Optional.of(found));
    }
}
