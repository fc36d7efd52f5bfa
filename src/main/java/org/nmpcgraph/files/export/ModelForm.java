package org.nmpcgraph.files.export;

import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.equations.Prospect;
import org.nmpcgraph.files.equations.run.Export;
import org.nmpcgraph.files.python.PythonScript;
import org.nmpcgraph.files.workbook.ForecastWorkbook;
import org.nmpcgraph.files.xmile.Xmile;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Names;

/** The forms in which a model goes to another tool. The window, the commands and the API all come through here. */
public enum ModelForm {
    PYTHON,
    WORKBOOK,
    XMILE,
    XMILE_WITH_HISTORY;

    /**
     * Tries the export out, which may take seconds. Where no row follows the origin, it adds some to try it on.
     *
     * @throws InputException that names what the form cannot express, or the records if there are several
     */
    public Export of(Model model, Table table, Horizon horizon, Scenario scenario) {
        Records records = Records.of(model.graph(), table);
        if (records.names().size() > 1) {
            throw new InputException("An export is for one record, and the data hold " + Names.listed(records.names())
                    + ". Choose one with --record.");
        }
        Table own = records.tables().get(0);
        ScenarioRunner outset = (this == XMILE_WITH_HISTORY ? horizon.addingNoneUnasked() : horizon)
                .within(own.time(), table.time())
                .outset(model, own);
        boolean acts = scenario.record().isEmpty()
                || !records.areNamed()
                || Names.key(scenario.record()).equals(Names.key(records.names().get(0)));
        return of(outset, acts ? scenario : Scenario.AS_IN_DATA, records);
    }

    /** The same for a forecast that is at hand. */
    public Export of(ScenarioRunner outset, Scenario scenario) {
        return of(outset, scenario, Records.NONE);
    }

    /** The same for that of one record, which keeps its name. */
    public Export of(RecordForecasts one) {
        return of(one.first().outset(), one.first().scenario(), one.records());
    }

    private Export of(ScenarioRunner outset, Scenario scenario, Records records) {
        if (this != XMILE_WITH_HISTORY && outset.origin() + 1 == outset.table().rowCount()) {
            throw new InputException("There is nothing to forecast: no row follows the origin, "
                    + outset.table().time().label(outset.origin()) + ". Add rows, or start earlier.");
        }
        Prospect prospect = Prospect.of(outset, scenario).ofRecord(records);
        return switch (this) {
            case PYTHON -> PythonScript.of(prospect);
            case WORKBOOK -> ForecastWorkbook.of(prospect, () -> outset.forecast(scenario));
            case XMILE -> Xmile.fromOrigin(prospect);
            case XMILE_WITH_HISTORY -> Xmile.withHistory(prospect);
        };
    }
}
