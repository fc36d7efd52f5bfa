package org.nmpcgraph.files.xmile;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.MemberStart;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.forecast.scenario.UsualDrivers;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.PlainNumber;

/**
 * A model with its drivers' data as an XMILE document, whose parameters repeat the fit and the forecast.
 *
 * @param deviation how far a run of the document strays from the forecast
 * @param remarks what its reader should know, a sentence each; they are in the document too
 */
public record Xmile(String text, Deviation deviation, List<String> remarks) {
    /** To be said before a document that was made from data is written. */
    public static final String CARRIES_DATA =
            "The XMILE file holds your data: the drivers' values at every row, and the state that was measured at the origin.";

    private static final double CLOSE_ENOUGH = 0.005;
    private static final double NOTABLE = 0.01;

    /** Halving the step must remove this share of a small deviation to be worth twice the work. */
    private static final double LEAST_GAIN = 0.1;

    private static final double SMALL = 0.1;
    private static final int MOST_STEPS_A_ROW = 1024;
    private static final double MOST_EVALUATIONS = 1e8;

    /**
     * Tries ever shorter steps until the run follows the forecast, which may take seconds.
     *
     * @throws InputException if the graph has a loop without delay, or the table does not suit the model
     */
    public static Xmile of(ScenarioRunner outset, Scenario scenario) {
        return of(outset.model(), outset.tableUnder(scenario), outset.origin(), List.of());
    }

    /** Holds each driver constant. */
    public static Xmile withoutData(Model model) {
        return of(model, UsualDrivers.tableFor(model), 0, List.of(UsualDrivers.REMARK));
    }

    private static Xmile of(Model model, Table table, int origin, List<String> notes) {
        Forecaster forecaster = Forecaster.from(model, table, origin);
        Forecast forecast = forecaster.forecast();
        List<MemberStart> fits = forecaster.starts();

        BoundData data = BoundData.of(model.graph(), table);
        boolean resets = forecast.rowsAhead() > 0;
        OptionalInt reset = resets ? OptionalInt.of(origin) : OptionalInt.empty();

        Translation best = new Translation(model, data, Timing.of(model, table.time()), fits, reset);
        requireDelays(best);
        Deviation deviation = new EulerRun(best).compareWith(forecast, model);
        while (deviation.share() > CLOSE_ENOUGH
                && canHalve(best)
                && !Thread.currentThread().isInterrupted()) {
            Translation finer = new Translation(model, data, best.timing().halved(), fits, reset);
            Deviation next = new EulerRun(finer).compareWith(forecast, model);
            if (deviation.share() < SMALL && next.share() > (1 - LEAST_GAIN) * deviation.share()) {
                break;
            }
            best = finer;
            deviation = next;
        }
        List<String> remarks = new ArrayList<>(notes);
        remarks.add(best.timing().meaning());
        if (resets) {
            remarks.add("The forecast starts at TIME "
                    + PlainNumber.format(best.timing().rows()[origin]) + ".");
        }
        remarks.add(describe(deviation));
        return new Xmile(XmileText.of(best, remarks), deviation, remarks);
    }

    private static boolean canHalve(Translation translation) {
        Timing finer = translation.timing().halved();
        return finer.usualRow() / finer.dt() <= MOST_STEPS_A_ROW
                && (double) finer.steps() * translation.equations().variables().size() <= MOST_EVALUATIONS;
    }

    private static void requireDelays(Translation translation) {
        for (List<Variable> group : translation.equations().inOrder()) {
            if (group.size() > 1) {
                Graph graph = translation.structure().graph();
                List<String> names = group.stream()
                        .map(Variable::owner)
                        .flatMap(id -> Stream.concat(
                                Stream.of(id),
                                translation.structure().namesOf(id).stream().map(Parameter::id)))
                        .distinct()
                        .toList();
                throw new InputException("XMILE cannot hold this model: " + Labels.list(graph, names)
                        + " form a loop without delay, and XMILE tools compute each value once, from others that are"
                        + " already known. Put an integrative coupling into the loop, with no differential one to undo it,"
                        + " and calibrate again.");
            }
        }
    }

    private static String describe(Deviation deviation) {
        String name = Labels.nameOf(deviation.parameter());
        if (!Double.isFinite(deviation.share())) {
            return "Run with Euler's method and this DT, " + name + " grows beyond all bounds. Try a shorter DT.";
        }
        String percent = Numerals.rounded(Math.max(100 * deviation.share(), 0.01), 2) + "%";
        return deviation.share() <= NOTABLE
                ? "Run with Euler's method and this DT, it follows the application's values within " + percent
                        + " of each range."
                : "Run with Euler's method and this DT, " + name + " departs from the application's values by up to "
                        + percent + " of its range.";
    }
}
