package org.nmpcgraph.forecast.scenario;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Names;

/**
 * A model at an origin, from which each scenario is quick to run.
 *
 * @param table the past and the rows to forecast
 */
public record Outset(Model model, Table table, Forecaster forecaster) {

    public int origin() {
        return forecaster.origin();
    }

    public Table tableUnder(Scenario scenario) {
        return scenario.applyTo(model.graph(), table, origin());
    }

    public Forecast forecast(Scenario scenario) {
        return forecaster.forecast(tableUnder(scenario));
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
                .filter(derived -> !derived.source().isEmpty()
                        && drivers.stream()
                                .noneMatch(
                                        driver -> Names.key(driver.columnName()).equals(Names.key(derived.source()))))
                .toList();
    }
}
