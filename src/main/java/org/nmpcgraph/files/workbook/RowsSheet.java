package org.nmpcgraph.files.workbook;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.nmpcgraph.files.equations.Equation;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Listing;
import org.nmpcgraph.files.equations.Series;
import org.nmpcgraph.files.equations.SeriesValues;

/** The series and the results, a line for each row. What the user cannot change is a plain number. */
final class RowsSheet {
    static final String NAME = "Rows";

    private final Listing listing;
    private final SeriesValues planned;
    private final StepsSheet steps;
    private final double[] times;
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    /** The drivers, and the series that follow from them. */
    private final Set<String> live = new HashSet<>();

    RowsSheet(Listing listing, SeriesValues planned, StepsSheet steps) {
        this.listing = listing;
        this.planned = planned;
        this.steps = steps;
        times = listing.times();
        for (Series series : listing.series()) {
            columns.put(series.name(), columns.size() + 1);
            if (series.owner().isPresent()) {
                live.add(series.name());
            }
        }
        listing.results().forEach(result -> columns.put(result.name(), columns.size() + 1));
    }

    Address at(String name, int row) {
        return new Address(NAME, row + 1, Objects.requireNonNull(columns.get(name), name));
    }

    /** What a driver's cell on the first sheet holds at first: a formula if it is derived from a column there, and else its value. */
    Formula plannedAt(Series driver, int row) {
        Formula value = Formula.of(planned.of(driver.name())[row]);
        return driver.rule()
                .filter(rule -> !planned.isGiven(driver)
                        && rule.at(times, row, (name, at) -> new Formula.Name(name))
                                .names()
                                .anyMatch(live::contains))
                .map(rule -> rule.at(times, row, (name, at) -> at(name, at).far()))
                .orElse(value);
    }

    /** Takes the formula that reads each driver at each row after the origin. */
    void write(Page page, BiFunction<Series, Integer, String> drivers) {
        page.begin(Stream.concat(Stream.of("time"), columns.keySet().stream()).toList());
        for (int row = 0; row < times.length; row++) {
            page.time(row + 1, listing.time(), row);
            for (Series series : listing.series()) {
                if (series.isInput() && row > listing.origin()) {
                    page.formula(at(series.name(), row), drivers.apply(series, row));
                } else if (row > listing.origin() - (series.past().length > 0 ? series.past().length : 2)) {
                    page.put(at(series.name(), row), valueOf(series, row));
                }
            }
            for (Equation result : row > listing.origin() ? listing.results() : List.<Equation>of()) {
                int now = row;
                page.put(
                        at(result.name(), row),
                        result.formula()
                                .reading(name -> columns.containsKey(name)
                                        ? at(name, now).near()
                                        : steps.at(name, now).far()));
            }
        }
    }

    private Formula valueOf(Series series, int row) {
        return live.contains(series.name()) && !series.isPastAt(row, listing.origin())
                ? series.rule()
                        .orElseThrow()
                        .at(times, row, (name, at) -> at(name, at).near())
                : Formula.of(planned.of(series.name())[row]);
    }
}
