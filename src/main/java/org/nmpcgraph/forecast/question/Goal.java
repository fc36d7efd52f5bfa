package org.nmpcgraph.forecast.question;

import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.series.TimeAxis;

/**
 * A value that a parameter should have at a time, and the driver whose future may change for it.
 *
 * @param time as the user typed it; the row at or before it counts
 */
public record Goal(String parameterId, double value, String time, String driverId, Means means) {

    /** How the driver is changed. */
    public enum Means {
        SCALING,
        SHIFTING
    }

    /**
     * The row at which it is to be met.
     *
     * @throws InputException unless that is one of the forecast's
     */
    public int rowIn(TimeAxis rows, int origin) {
        int row = rows.extendedBy(1).lastRowAtOrBefore(time);
        if (row <= origin) {
            throw new InputException(
                    "The goal’s time, " + time + ", must lie after the origin, " + rows.label(origin) + ".");
        }
        if (row >= rows.size()) {
            throw new InputException("The forecast ends at " + rows.label(rows.size() - 1)
                    + ", before the goal’s time, " + time + ". Lengthen its horizon.");
        }
        return row;
    }

    /** The scenario with the driver's factor or shift set to an amount. */
    public Scenario applied(Scenario scenario, double amount) {
        return scenario.with(
                driverId, plan -> means == Means.SCALING ? plan.withScale(amount) : plan.withShift(amount));
    }
}
