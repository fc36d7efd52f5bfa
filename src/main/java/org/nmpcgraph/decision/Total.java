package org.nmpcgraph.decision;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.TimeAxis;

/**
 * A parameter's sum over some rows of a forecast, and over all records.
 *
 * @param first the first row of the course that is summed
 * @param last the last such row
 */
public record Total(Course course, int first, int last, Estimate sum) {
    /**
     * Takes a forecast for each record.
     *
     * @throws InputException if the period holds none of their rows
     */
    public static Total of(Model model, List<Forecast> forecasts, String parameterId, Period period) {
        List<Course> records = forecasts.stream()
                .map(forecast -> Course.of(forecast, parameterId))
                .toList();
        RecordSums sums = RecordSums.under(model);
        Course course = sums.courseOf(records);
        requireRows(course, period);
        int first = Math.max(course.first(), period.firstRowIn(course.time()));
        int end = period.endIn(course.time());
        return new Total(
                course,
                first,
                end - 1,
                sums.of(records.stream()
                        .map(record -> Estimate.among(
                                record.track().paths().totals(rowsAheadIn(record, period)), valueOf(record, period)))
                        .toList()));
    }

    /** Throws an {@link InputException} unless the period holds a row that is forecast. */
    public static void requireRows(Course course, Period period) {
        TimeAxis time = course.time();
        if (Math.max(course.first(), period.firstRowIn(time)) >= period.endIn(time)) {
            throw new InputException(
                    course.first() == time.size()
                            ? "No row follows the origin, so there is nothing to sum."
                            : "No row of the forecast lies in the period to sum. The forecast runs from "
                                    + time.label(course.first()) + " to " + time.label(time.size() - 1) + ".");
        }
    }

    public int rows() {
        return last - first + 1;
    }

    static double valueOf(Course record, Period period) {
        return IntStream.range(Math.max(record.first(), period.firstRowIn(record.time())), period.endIn(record.time()))
                .mapToDouble(row -> record.track().value()[row])
                .sum();
    }

    static IntPredicate rowsAheadIn(Course record, Period period) {
        int from = period.firstRowIn(record.time()) - record.first();
        int end = period.endIn(record.time()) - record.first();
        return ahead -> from <= ahead && ahead < end;
    }
}
