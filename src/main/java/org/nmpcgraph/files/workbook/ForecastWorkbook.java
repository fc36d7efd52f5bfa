package org.nmpcgraph.files.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.Product;
import org.nmpcgraph.files.equations.Listing;
import org.nmpcgraph.files.equations.Prospect;
import org.nmpcgraph.files.equations.run.Deviation;
import org.nmpcgraph.files.equations.run.Export;
import org.nmpcgraph.files.equations.run.Newton;
import org.nmpcgraph.files.equations.run.Rehearsal;
import org.nmpcgraph.files.equations.run.Stage;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Categories;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.series.spelling.PlainNumber;

/** A model as a workbook whose forecast follows the drivers' cells, by plain formulas. */
public final class ForecastWorkbook {
    /** Beyond this a spreadsheet takes minutes to open it. */
    private static final long MOST_CELLS = 2_000_000;

    private static final int MOST_SWEEPS = 64;

    /** How far a table may miss its function, as a share of the rise. Curves that nearly cancel need the finer one. */
    private static final double COARSE = 2e-5;

    private static final double FINE = 1e-6;

    /** A deviation that is refused, and not merely stated. */
    private static final double USELESS = 0.1;

    /** The sheet warns once its gaps are so many times those of the rehearsal, and at least a tenth of a spread. */
    private static final double ALARM = 5;

    private static final double LEAST_ALARM = 0.1;

    private static final int TEXT_WIDTH = 120;
    private static final List<String> GUIDE = List.of(
            "On the sheet Forecast, change the drivers in the tinted cells, and the forecast follows. The times are fixed.",
            "The columns that end in _low and _high give the 90% band, which keeps its saved width. Those that end in _saved hold the application's forecast for the drivers as they were exported.",
            "If the forecast's cells are empty, allow editing and recalculate. There are no macros.",
            "The sheet Curves holds the learned functions. The first and the last point of each lie far out, and only continue it in a straight line.",
            "The sheets Rows and Steps do the computing.");

    private final Listing listing;
    private final Rehearsal rehearsal;
    private final Sweeps sweeps;
    private final StepsSheet steps;
    private final Deviation deviation;
    private final DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();

    private ForecastWorkbook(Rehearsal rehearsal, Sweeps sweeps) {
        listing = rehearsal.listing();
        this.rehearsal = rehearsal;
        this.sweeps = sweeps;
        steps = new StepsSheet(listing, rehearsal.stages(), sweeps);
        deviation = rehearsal.deviation(fit -> sweeps.solverOf(fit, gaps));
    }

    /**
     * Tries ever more sweeps until the formulas follow the forecast, which may take seconds.
     *
     * @param saved the forecast whose band and values it is to hold
     * @throws InputException if it would be too large, or its formulas would fail
     */
    public static Export of(Prospect prospect, Supplier<Forecast> saved) {

        Listing exact = Listing.fromOrigin(prospect);
        Listing listing = Grid.inPlaceOfSplines(exact, COARSE);
        Predicate<Sweeps> fits = sweeps -> new StepsSheet(listing, Stage.allOf(listing), sweeps).fits(MOST_CELLS);
        if (!fits.test(Sweeps.fewest(listing))) {
            throw new InputException("A workbook cannot hold this model for "
                    + Counts.of(listing.time().size() - listing.origin() - 1L, "row") + ": it would need more than "
                    + MOST_CELLS / 1_000_000 + " million cells. Forecast fewer rows, or export it to Python.");
        }
        Rehearsal rehearsal = new Rehearsal(prospect, listing);
        if (!rehearsal.deviation(fit -> new Newton()).isSmall()) {
            rehearsal = rehearsal.of(Grid.inPlaceOfSplines(exact, FINE));
        }
        ForecastWorkbook best =
                new ForecastWorkbook(rehearsal, Sweeps.fewest(listing).withSlopesFrom(rehearsal));
        for (Sweeps more = best.sweeps.more();
                best.mayGainBySweeps() && more.count() <= MOST_SWEEPS && fits.test(more);
                more = more.more()) {
            ForecastWorkbook finer = new ForecastWorkbook(rehearsal, more);
            best = finer.deviation.isClearlyBelow(best.deviation) ? finer : best;
        }
        if (best.deviation.share() > USELESS) {
            throw new InputException("A workbook cannot hold this model. " + rehearsal.inWords(best.deviation)
                    + " Export it to Python.");
        }
        return best.export(prospect, saved.get());
    }

    private boolean mayGainBySweeps() {
        return !deviation.isSmall() && !(gaps.getMax() <= FINE);
    }

    private Export export(Prospect prospect, Forecast saved) {
        List<String> remarks = Stream.concat(prospect.notes().stream(), Stream.of(rehearsal.inWords(deviation)))
                .toList();
        List<String> about = Stream.of(prospect.inWords(), List.of(""), GUIDE, List.of(""), remarks)
                .flatMap(List::stream)
                .toList();
        return new Export(
                out -> write(
                        out,
                        about,
                        saved,
                        Bindings.of(prospect.model().graph(), prospect.table()).categories()),
                deviation,
                remarks);
    }

    private void write(OutputStream out, List<String> about, Forecast saved, Categories categories) throws IOException {
        CurvesSheet curves = new CurvesSheet(listing);
        RowsSheet rows = new RowsSheet(listing, rehearsal.planned(), steps);
        ForecastSheet forecast = new ForecastSheet(listing, rows, saved, categories);
        Workbook workbook = new Workbook(out, Product.NAME, null);
        Function<String, Page> page = name -> new Page(workbook.newWorksheet(name), curves);
        forecast.write(
                page.apply(ForecastSheet.NAME),
                "IF(MAX(" + steps.checks() + ")>"
                        + PlainNumber.format(Math.max(LEAST_ALARM, ALARM * Math.min(gaps.getMax(), 1)))
                        + ",\"These drivers are too far from the exported ones for the formulas to follow. Export the model again with them.\",\"\")");
        writeAbout(page.apply("About"), about);
        curves.write(page.apply(CurvesSheet.NAME));
        rows.write(page.apply(RowsSheet.NAME), (driver, row) -> curves.numberIn(forecast.at(driver, row), driver));
        steps.write(
                page.apply(StepsSheet.NAME), (name, row) -> rows.at(name, row).far());
        workbook.finish();
    }

    private static void writeAbout(Page page, List<String> paragraphs) {
        page.sheet().width(0, TEXT_WIDTH);
        for (int row = 0; row < paragraphs.size(); row++) {
            page.text(row, 0, paragraphs.get(row));
            page.sheet().style(row, 0).wrapText(true).set();
        }
    }
}
