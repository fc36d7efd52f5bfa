package org.nmpcgraph.files.workbook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.nmpcgraph.files.equations.Callee;
import org.nmpcgraph.files.equations.Fit;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Learned;
import org.nmpcgraph.files.equations.Listing;
import org.nmpcgraph.files.equations.Notation;
import org.nmpcgraph.files.equations.Series;
import org.nmpcgraph.graph.words.Labels;

/** The learned functions as tables, one below the other, and the formulas that read them. */
final class CurvesSheet extends Notation {
    static final String NAME = "Curves";

    /** Above a table's values stand its heading and its header, and below them a blank row. */
    private static final int FRAME = 3;

    private static final int WIDTH = 28;

    /** Of each table, the first of its first points. */
    private final Map<Grid, Address> corners = new LinkedHashMap<>();

    /** Of each driver of categories, the first of them. */
    private final Map<Series, Address> categories = new LinkedHashMap<>();

    CurvesSheet(Listing listing) {
        int row = 2;
        for (Grid grid : listing.fits().stream()
                .flatMap(Fit::formulas)
                .flatMap(formula -> formula.callees(Grid.class))
                .distinct()
                .toList()) {
            corners.put(grid, new Address(NAME, row, 0));
            row += grid.firsts().length + FRAME;
        }
        for (Series driver : listing.series()) {
            if (driver.scores().size() > 1) {
                categories.put(driver, new Address(NAME, row, 0));
                row += driver.scores().size() + FRAME;
            }
        }
    }

    /** A driver's cell as a number. A blank or an unknown word gives an error, where it would otherwise count as 0. */
    String numberIn(Address cell, Series driver) {
        Address first = categories.get(driver);
        int count = driver.scores().size();
        String ofText = first == null
                ? "NA()"
                : "SUMPRODUCT((@=#)*%)/SUMPRODUCT((@=#)*1)"
                        .replace("@", first.range(count, 1))
                        .replace("%", first.plus(0, 1).range(count, 1));
        return ("IF(ISNUMBER(#),#," + ofText + ")").replace("#", of(cell.far()));
    }

    void write(Page page) {
        IntStream.range(0, 3).forEach(column -> page.sheet().width(column, WIDTH));
        categories.forEach((driver, first) -> {
            page.header(first.row() - 1, List.of(Labels.nameOf(driver.owner().orElseThrow()), "Read as"));
            Address cell = first;
            for (Map.Entry<String, Double> category : driver.scores().entrySet()) {
                page.text(cell.row(), 0, category.getKey());
                page.put(cell.plus(0, 1), Formula.of(category.getValue()));
                cell = cell.plus(1, 0);
            }
        });
        corners.forEach((grid, corner) -> {
            Learned.Spline spline = grid.spline();
            page.heading(corner.row() - 2, 0, spline.heading() + " (" + spline.name() + ")");
            if (grid.isCurve()) {
                page.header(corner.row() - 1, List.of(spline.inputTitles().get(0), spline.title(), "Slope"));
            } else {
                page.header(
                        corner.row() - 1,
                        List.of("↓ " + spline.inputTitles().get(0) + "  → "
                                + spline.inputTitles().get(1)));
                IntStream.range(0, grid.seconds().length)
                        .forEach(point -> page.put(corner.plus(-1, 1 + point), Formula.of(grid.seconds()[point])));
            }
            for (int point = 0; point < grid.firsts().length; point++) {
                Address input = corner.plus(point, 0);
                page.put(input, Formula.of(grid.firsts()[point]));
                for (int second = 0; second < grid.seconds().length; second++) {
                    page.put(input.plus(0, 1 + second), Formula.of(grid.values()[point][second]));
                }
                if (grid.isCurve() && point + 1 < grid.firsts().length) {
                    page.put(
                            input.plus(0, 2),
                            input.plus(1, 1)
                                    .near()
                                    .minus(input.plus(0, 1).near())
                                    .over(input.plus(1, 0).near().minus(input.near())));
                }
            }
        });
    }

    @Override
    protected String call(Callee callee, List<Formula> inputs) {
        if (callee instanceof Grid.Place place) {
            Grid grid = place.grid();
            String points = place.axis() == 0
                    ? cornerOf(grid).range(grid.firsts().length, 1)
                    : cornerOf(grid).plus(-1, 1).range(1, grid.seconds().length);
            return "(MATCH(#x,#p)+(#x-LOOKUP(#x,#p))/(INDEX(#p,MATCH(#x,#p)+1)-LOOKUP(#x,#p)))"
                    .replace("#p", points)
                    .replace("#x", factor(inputs.get(0)));
        }
        if (!(callee instanceof Grid grid)) {
            return super.call(callee, inputs);
        }
        if (grid.isCurve()) {
            return "(VLOOKUP(#x,#t,2)+(#x-VLOOKUP(#x,#t,1))*VLOOKUP(#x,#t,3))"
                    .replace("#t", cornerOf(grid).range(grid.firsts().length, 3))
                    .replace("#x", factor(inputs.get(0)));
        }
        String line = "((1-#y+INT(#y))*INDEX(#t,#r,INT(#y))+(#y-INT(#y))*INDEX(#t,#r,INT(#y)+1))";
        return ("((1-#x+INT(#x))*" + line.replace("#r", "INT(#x)") + "+(#x-INT(#x))*" + line.replace("#r", "INT(#x)+1")
                        + ")")
                .replace("#t", cornerOf(grid).plus(0, 1).range(grid.firsts().length, grid.seconds().length))
                .replace("#x", factor(inputs.get(0)))
                .replace("#y", factor(inputs.get(1)));
    }

    private Address cornerOf(Grid grid) {
        return Objects.requireNonNull(corners.get(grid));
    }
}
