package org.nmpcgraph.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.PlainNumber;

/** The values that a newer table changes, at times that an older one has too. Values that are only added are none. */
public final class Revisions {
    private static final int MOST_NAMED = 3;

    private final List<String> named = new ArrayList<>();
    private final Set<String> columns = new LinkedHashSet<>();
    private int count;

    private Revisions() {}

    /** A sentence that counts them and names the first few, if there are any. */
    public static Optional<String> between(Table older, Table newer) {
        Revisions revisions = new Revisions();
        revisions.compare(older, newer, "");
        if (newer.holdsOnlyRecords()) {
            newer.records()
                    .byName()
                    .forEach((name, own) -> Optional.ofNullable(
                                    older.records().byName().get(name))
                            .ifPresent(earlier -> revisions.compare(earlier, own, " in " + Names.quoted(name))));
        }
        return Optional.of(revisions).filter(found -> found.count > 0).map(Revisions::inWords);
    }

    private void compare(Table older, Table newer, String place) {
        Map<Double, Integer> rows = new HashMap<>();
        IntStream.range(0, newer.rowCount())
                .forEach(row -> rows.put(newer.time().at(row), row));
        for (Column column :
                older.time().isCalendar() == newer.time().isCalendar() ? older.columns() : List.<Column>of()) {
            double[] now = newer.column(column.name()).map(Column::values).orElse(null);
            for (int row = 0; now != null && row < older.rowCount(); row++) {
                Integer there = rows.get(older.time().at(row));
                double was = column.values()[row];
                if (there != null && !Double.isNaN(was) && now[there] != was) {
                    columns.add(column.name());
                    if (count++ < MOST_NAMED) {
                        named.add(Names.quoted(column.name()) + place + " at "
                                + older.time().label(row) + " from " + PlainNumber.format(was) + " to "
                                + (Double.isNaN(now[there]) ? "nothing" : PlainNumber.format(now[there])));
                    }
                }
            }
        }
    }

    private String inWords() {
        return "These data revise " + Counts.of(count, "value") + ": " + String.join("; ", named)
                + (count > MOST_NAMED
                        ? "; and " + (count - MOST_NAMED) + " more of " + Names.listed(List.copyOf(columns))
                        : "")
                + ".";
    }
}
