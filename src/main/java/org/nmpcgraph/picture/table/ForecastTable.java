package org.nmpcgraph.picture.table;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.decision.Course;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.chart.Figures;
import org.nmpcgraph.series.spelling.Counts;

/** A forecast's values, row by row. */
public final class ForecastTable {
    private static final int MOST_ROWS = 2000;

    private ForecastTable() {}

    public static ResultTable of(Course course) {
        int end = Math.min(course.time().size(), course.first() + MOST_ROWS);
        return new ResultTable(
                Labels.withUnit(
                        Labels.nameOf(course.parameter()), course.parameter().unit()),
                Stream.of("Time", "Value", "Low", "High")
                        .map(ResultTable.Heading::ofFigures)
                        .toList(),
                IntStream.range(course.first(), end)
                        .mapToObj(row -> rowOf(course, row))
                        .toList(),
                end < course.time().size()
                        ? "These are the first " + Counts.of(MOST_ROWS, "row")
                                + ". Export the forecast for all of them."
                        : "");
    }

    /** A tenth of the band's width keeps one digit more than a sentence does, for sums in a spreadsheet. */
    private static List<ResultTable.Cell> rowOf(Course course, int row) {
        Estimate expected = course.expectedAt(row);
        return Stream.concat(
                        Stream.of(ResultTable.Cell.of(course.time().label(row), row)),
                        DoubleStream.of(expected.value(), expected.low(), expected.high())
                                .mapToObj(value -> ResultTable.Cell.of(
                                        Figures.within((expected.high() - expected.low()) / 10, value), value)))
                .toList();
    }
}
