package org.nmpcgraph.files.xmile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.equations.Equation;
import org.nmpcgraph.files.equations.Fit;
import org.nmpcgraph.files.equations.Listing;
import org.nmpcgraph.files.equations.Prospect;
import org.nmpcgraph.files.equations.SeriesValues;
import org.nmpcgraph.files.equations.Unknown;
import org.nmpcgraph.files.equations.run.Deviation;
import org.nmpcgraph.files.equations.run.Export;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.spelling.PlainNumber;

/** A model with its drivers' future as an XMILE document, whose parameters repeat the forecast. */
public final class Xmile {
    /** To be said before a document with the history is written. */
    public static final String CARRIES_DATA =
            "The XMILE file holds your data: the drivers' values at every row, and the state that was measured at the origin.";

    /** Below this deviation, a step is halved only while that clearly helps. */
    private static final double SMALL = 0.1;

    private static final int MOST_STEPS_A_ROW = 1024;
    private static final double MOST_EVALUATIONS = 1e8;

    private Xmile() {}

    /**
     * Starts at the origin. Tries ever shorter steps until the run follows the forecast, which may take seconds.
     *
     * @throws InputException if the graph has a loop without delay
     */
    public static Export fromOrigin(Prospect prospect) {
        return of(prospect, Listing.fromOrigin(prospect), prospect.origin());
    }

    /** The same from the first row, so that it repeats the fit too. */
    public static Export withHistory(Prospect prospect) {
        return of(prospect, Listing.withHistory(prospect), 0);
    }

    private static Export of(Prospect prospect, Listing listing, int firstRow) {
        requireDelays(listing);
        Forecast forecast = prospect.forecaster().forecast();
        SeriesValues values = new SeriesValues(listing, prospect.table());
        Translation best = new Translation(
                listing,
                values,
                Timing.of(listing.model(), prospect.table().time()).from(firstRow));
        Deviation deviation = new EulerRun(best).compareWith(forecast);
        while (!deviation.isSmall() && canHalve(best) && !Thread.currentThread().isInterrupted()) {
            Translation finer = new Translation(listing, values, best.timing().halved());
            Deviation next = new EulerRun(finer).compareWith(forecast);
            if (deviation.share() < SMALL && !next.isClearlyBelow(deviation)) {
                break;
            }
            best = finer;
            deviation = next;
        }
        List<String> remarks = new ArrayList<>(prospect.notes());
        remarks.add(best.timing().meaning());
        if (forecast.rowsAhead() > 0) {
            remarks.add("The forecast starts at TIME "
                    + PlainNumber.format(best.timing().rows()[best.origin()]) + ".");
        }
        remarks.add(deviation.inWords("Run with Euler's method and this DT"));
        return Export.ofText(XmileText.of(best, remarks), deviation, remarks);
    }

    private static boolean canHalve(Translation translation) {
        Timing finer = translation.timing().halved();
        return finer.usualRow() / finer.dt() <= MOST_STEPS_A_ROW
                && (double) finer.steps() * translation.equations().variables().size() <= MOST_EVALUATIONS;
    }

    private static void requireDelays(Listing listing) {
        for (Fit fit : listing.fits()) {
            Map<String, Equation> instant = Stream.concat(
                            fit.equations().stream(),
                            fit.unknowns().stream()
                                    .filter(own -> own.kind() == Unknown.Kind.LOOP)
                                    .map(Unknown::equation))
                    .collect(Collectors.toMap(Equation::name, own -> own, (one, other) -> one, LinkedHashMap::new));
            Function<String, Equation> named = name -> Objects.requireNonNull(instant.get(name));
            for (List<String> group : Digraph.stronglyConnected(
                    List.copyOf(instant.keySet()),
                    name -> named.apply(name).formula().names().toList())) {
                if (group.size() > 1) {
                    throw new InputException(
                            "XMILE cannot hold this model: "
                                    + Labels.list(
                                            listing.model().graph(),
                                            group.stream()
                                                    .map(named)
                                                    .map(Equation::owner)
                                                    .distinct()
                                                    .toList())
                                    + " form a loop without delay, and XMILE tools compute each value once, from others that are already known. Export it to Python or as a workbook,"
                                    + " or put an integrative coupling into the loop, with no differential one to undo it, and calibrate again.");
                }
            }
        }
    }
}
