package org.nmpcgraph.forecast.scenario;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Names;

/** A model at an origin, from which each scenario is quick to run. */
public final class ScenarioRunner {

    private static final int PATHS_OF_A_SKETCH = 12;

    private final Model model;
    private final Table table;
    private final Forecaster forecaster;

    private final PathMemo memo = new PathMemo();

    ScenarioRunner(Model model, Table table, Forecaster forecaster) {
        this.model = model;
        this.table = table;
        this.forecaster = forecaster;
    }

    public Model model() {
        return model;
    }

    /** The past and the rows to forecast. */
    public Table table() {
        return table;
    }

    public Forecaster forecaster() {
        return forecaster;
    }

    public int origin() {
        return forecaster.origin();
    }

    /** What is unknown stands at the mean of its paths. */
    public Table tableUnder(Scenario scenario) {
        return new OpenFuture(this, scenario, memo).mean();
    }

    public Forecast forecast(Scenario scenario) {
        return forecast(scenario, Integer.MAX_VALUE);
    }

    /** A quicker and rougher forecast, from a few of the drivers' paths, for while a slider moves. */
    public Forecast sketch(Scenario scenario) {
        return forecast(scenario, PATHS_OF_A_SKETCH);
    }

    private Forecast forecast(Scenario scenario, int mostPaths) {
        OpenFuture future = new OpenFuture(this, scenario, memo);
        return forecaster
                .forecast(future.mean(), Math.min(mostPaths, future.pathCount()), future::path)
                .withWarningsFirst(future.warnings());
    }

    /** The drivers whose values in the last row are drawn from their past. */
    public List<Parameter> unknownDrivers(Scenario scenario) {
        return OpenFuture.blanksOf(this, scenario).stream()
                .filter(blanks -> blanks.hasPastToDrawFrom() && blanks.open().cardinality() > blanks.holes())
                .map(DriverBlanks::driver)
                .toList();
    }

    /** The drivers that can move a parameter: along the links, or through a column that is derived from theirs. */
    public List<Parameter> driversReaching(String parameterId) {
        Graph graph = model.graph();
        Set<String> upstream = Reach.upstream(graph, List.of(graph.get(parameterId)));
        List<Parameter> drivers = Scenario.driversOf(graph);
        ColumnLineage lineage = new ColumnLineage(graph, table);
        return drivers.stream()
                .filter(driver -> drivers.stream()
                        .anyMatch(linked -> upstream.contains(linked.id())
                                && (linked.equals(driver) || lineage.follows(linked, driver))))
                .toList();
    }

    /**
     * The driver of this id, for a question about a parameter.
     *
     * @throws InputException if the model lacks either, or the driver cannot move the parameter
     */
    public Parameter leverOf(String parameterId, String driverId) {
        Parameter moved = model.graph().parameters().stream()
                .filter(own -> own.id().equals(parameterId) && !own.isDriver())
                .findFirst()
                .orElseThrow(() -> new InputException("The model does not forecast “" + parameterId + "”."));
        Parameter driver = Scenario.driversOf(model.graph()).stream()
                .filter(own -> own.id().equals(driverId))
                .findFirst()
                .orElseThrow(() -> new InputException("The model has no driver “" + driverId + "”."));
        List<Parameter> reaching = driversReaching(parameterId);
        if (!reaching.contains(driver)) {
            throw new InputException("No link leads from " + Labels.nameOf(driver) + " to " + Labels.nameOf(moved)
                    + ", so it cannot move it. "
                    + (reaching.isEmpty()
                            ? "No driver does."
                            : "Choose among "
                                    + Labels.list(reaching.stream()
                                            .map(Labels::nameOf)
                                            .toList()) + "."));
        }
        return driver;
    }

    /** Whether a driver is computed from time alone, and so is never unknown. */
    public boolean isCalendar(Parameter driver) {
        return new ColumnLineage(model.graph(), table).isCalendar(driver);
    }

    /** A measured output's trend, its season, and all that the graph gives. */
    public Contributions decomposition(Parameter output, Scenario scenario) {
        return forecaster.decomposition(output, tableUnder(scenario));
    }

    public Contributions contributions(Parameter parameter, Scenario scenario) {
        return forecaster.contributions(parameter, tableUnder(scenario));
    }

    /**
     * Takes each driver's values from a table of the future.
     *
     * @throws InputException if it counts time differently, or has no value of a driver after the origin
     */
    public Scenario scenarioFrom(String name, Table future) {
        double originTime = table.time().on(model.clock())[origin()];
        int firstRow = (int) Arrays.stream(future.time().on(model.clock()))
                .filter(time -> time <= originTime)
                .count();
        if (firstRow == future.rowCount()) {
            throw new InputException("It ends at " + future.time().label(firstRow - 1)
                    + ", and the forecast starts after " + table.time().label(origin()) + ".");
        }
        List<Parameter> drivers = Scenario.driversOf(model.graph());
        Bindings bindings = Bindings.of(model.graph().withDerivedColumns(needingTheFile(drivers)), future);
        Map<String, DriverPlan> plans = new LinkedHashMap<>();
        for (Parameter driver : drivers) {
            bindings.columnOf(driver.id())
                    .map(column -> GivenValues.of(future.time(), column.values(), firstRow))
                    .ifPresent(values -> plans.put(driver.id(), DriverPlan.AS_IN_DATA.withValues(values)));
        }
        Scenario scenario = new Scenario(name, plans);
        if (scenario.changesNothing()) {
            throw new InputException("It has no future values for any driver. It needs a column for one of "
                    + Labels.list(drivers.stream().map(Parameter::columnName).toList()) + ".");
        }
        return scenario;
    }

    /** A column that is derived from time or from a driver goes on following it, and is not fixed in the scenario. */
    private List<DerivedColumn> needingTheFile(List<Parameter> drivers) {
        return model.graph().derivedColumns().stream()
                .filter(derived -> !derived.kind().isOfTime()
                        && drivers.stream()
                                .noneMatch(
                                        driver -> Names.key(driver.columnName()).equals(Names.key(derived.source()))))
                .toList();
    }
}
