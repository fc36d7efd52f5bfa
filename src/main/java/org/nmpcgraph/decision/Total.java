package org.nmpcgraph.decision;

import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.statistics.Errors;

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
        int first = Math.max(course.first(), period.firstRowIn(course.time()));
        int end = period.endIn(course.time());
        if (first >= end) {
            throw new InputException(
                    course.first() == course.time().size()
                            ? "No row follows the origin, so there is nothing to sum."
                            : "No row of the forecast lies in the period to sum. The forecast runs from "
                                    + course.time().label(course.first()) + " to "
                                    + course.time().label(course.time().size() - 1) + ".");
        }
        return new Total(
                course,
                first,
                end - 1,
                sums.of(records.stream()
                        .map(record -> Estimate.among(pathsOf(record, period), valueOf(record, period)))
                        .toList()));
    }

    /**
     * How much one scenario adds to the sum under another. Their paths have the same errors, so the range is the doubt
     * about the effect alone. The records share their functions, and so that doubt.
     */
    public static Estimate change(List<Forecast> changed, List<Forecast> baseline, String parameterId, Period period) {
        return RecordSums.IN_STEP.of(IntStream.range(0, changed.size())
                .mapToObj(record -> {
                    Course with = Course.of(changed.get(record), parameterId);
                    Course without = Course.of(baseline.get(record), parameterId);
                    return Estimate.among(
                            Errors.between(pathsOf(with, period), pathsOf(without, period)),
                            valueOf(with, period) - valueOf(without, period));
                })
                .toList());
    }

    public int rows() {
        return last - first + 1;
    }

    private static double valueOf(Course record, Period period) {
        return IntStream.range(Math.max(record.first(), period.firstRowIn(record.time())), period.endIn(record.time()))
                .mapToDouble(row -> record.track().value()[row])
                .sum();
    }

    private static double[] pathsOf(Course record, Period period) {
        int from = period.firstRowIn(record.time()) - record.first();
        int end = period.endIn(record.time()) - record.first();
        return record.track().paths().totals(ahead -> from <= ahead && ahead < end);
    }
}
