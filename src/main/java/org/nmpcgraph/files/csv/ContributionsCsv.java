package org.nmpcgraph.files.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;

/** Contributions as comma CSV over all rows: the time, each influence, the usual level or rate, and their total. */
public final class ContributionsCsv {
    private ContributionsCsv() {}

    public static Table table(Contributions contributions) {
        int rows = contributions.time().size();
        List<Column> columns = new ArrayList<>();
        contributions
                .influences()
                .forEach(influence -> columns.add(new Column(influence.name(), "", influence.values())));
        columns.add(new Column("usual", "", contributions.usual()));
        columns.add(column("total", rows, contributions::totalAt));
        return new Table(contributions.time(), columns);
    }

    private static Column column(String name, int rows, IntToDoubleFunction value) {
        return new Column(name, "", IntStream.range(0, rows).mapToDouble(value).toArray());
    }
}
