package org.nmpcgraph.files.workbook;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Listing;
import org.nmpcgraph.files.equations.Series;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.Categories;

/** What the user works with: the drivers to edit and the forecast, with its band and the values that it had when it was saved. */
final class ForecastSheet {
    static final String NAME = "Forecast";

    private static final String EDITABLE = "FFF8DC";
    private static final List<String> FURTHER = List.of("_low", "_high", "_saved");

    private final Listing listing;
    private final RowsSheet rows;
    private final Forecast saved;
    private final Categories categories;
    private final List<Series> drivers;

    ForecastSheet(Listing listing, RowsSheet rows, Forecast saved, Categories categories) {
        this.categories = categories;
        this.listing = listing;
        this.rows = rows;
        this.saved = saved;
        drivers = listing.series().stream().filter(Series::isInput).toList();
    }

    Address at(Series driver, int row) {
        return new Address(NAME, row - listing.origin(), 1 + drivers.indexOf(driver));
    }

    /** The warning is a formula, which stands beside the table. */
    void write(Page page, String warning) {
        List<String> outputs =
                listing.outputs().values().stream().map(Labels::nameOf).toList();
        List<String> titles = Stream.of(
                        Stream.of("time"),
                        drivers.stream()
                                .map(driver -> Labels.nameOf(driver.owner().orElseThrow())),
                        outputs.stream(),
                        outputs.stream().flatMap(name -> FURTHER.stream().map(name::concat)))
                .flatMap(names -> names)
                .toList();
        page.begin(titles);
        for (int row = listing.origin() + 1; row < listing.time().size(); row++) {
            page.time(row - listing.origin(), listing.time(), row);
            for (Series driver : drivers) {
                Address cell = at(driver, row);
                List<String> texts =
                        categories.textsOf(driver.owner().orElseThrow().columnName());
                String text = texts.isEmpty() ? "" : texts.get(saved.origin() + cell.row());
                if (driver.scores().size() > 1 && driver.scores().containsKey(text)) {
                    page.text(cell.row(), cell.column(), text);
                } else {
                    page.put(cell, rows.plannedAt(driver, row));
                }
                page.sheet()
                        .style(cell.row(), cell.column())
                        .fillColor(EDITABLE)
                        .set();
            }
            writeOutputs(page, row);
        }
        page.formula(new Address(NAME, 1, titles.size() + 1), warning);
        page.sheet().style(1, titles.size() + 1).bold().fontColor("C00000").set();
    }

    /** The band keeps its saved distances from the forecast. */
    private void writeOutputs(Page page, int row) {
        int ahead = row - listing.origin();
        int savedRow = saved.origin() + ahead;
        Address value = new Address(NAME, ahead, 1 + drivers.size());
        Address further = value.plus(0, listing.outputs().size());
        for (Map.Entry<String, Parameter> output : listing.outputs().entrySet()) {
            Track track = saved.track(output.getValue().id()).orElseThrow();
            Range range = track.paths().range();
            page.put(value, rows.at(output.getKey(), row).far());
            page.put(
                    further,
                    value.near()
                            .plus(track.low()[savedRow] - track.value()[savedRow])
                            .within(range));
            page.put(
                    further.plus(0, 1),
                    value.near()
                            .plus(track.high()[savedRow] - track.value()[savedRow])
                            .within(range));
            page.put(further.plus(0, 2), Formula.of(track.value()[savedRow]));
            value = value.plus(0, 1);
            further = further.plus(0, FURTHER.size());
        }
    }
}
