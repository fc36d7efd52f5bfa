package org.nmpcgraph.forecast.scenario;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.WrittenTime;

/** Stands in for data where there are none: every driver stays at its mean over the history. */
public final class UsualDrivers {
    public static final String REMARK =
            "There are no data, so each driver is a constant at its mean over the history, for 100 rows.";

    private static final int ROWS = 101;

    private UsualDrivers() {}

    /** Rows at the history's usual step, from its start. */
    public static Table tableFor(Model model) {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (Parameter driver : Scenario.driversOf(model.graph())) {
            double[] values = new double[ROWS];
            Arrays.fill(values, model.scaling().of(driver.id()).center());
            columns.put(driver.columnName(), new Column(driver.columnName(), driver.unit(), values));
        }
        return new Table(timeOf(model), List.copyOf(columns.values()));
    }

    private static TimeAxis timeOf(Model model) {
        DoubleStream times = IntStream.range(0, ROWS)
                .mapToDouble(row -> model.startTime() + row * model.scaling().timeStep());
        if (model.clock() == Clock.NUMBER) {
            return TimeAxis.ofNumbers("time", times.toArray());
        }
        DoubleStream days = model.clock() == Clock.DAYS
                ? times
                : times.map(months -> (double)
                        LocalDate.EPOCH.plusMonths((long) Math.floor(months)).toEpochDay());
        return TimeAxis.ofCalendar(
                "time", days.mapToLong(day -> Math.round(day * WrittenTime.DAY)).toArray(), false);
    }
}
