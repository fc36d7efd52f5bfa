package org.nmpcgraph.forecast.scenario;

/**
 * What one driver does after the origin: its future is chosen, given values replace it, and the result is scaled and
 * then shifted.
 *
 * @param season the rows of a repeated season, or 0 to find them from the data
 */
public record DriverPlan(Future future, int season, GivenValues values, double scale, double shift) {
    public static final DriverPlan AS_IN_DATA = new DriverPlan(Future.DATA, 0, GivenValues.NONE, 1, 0);

    /** Where a driver's future comes from. */
    public enum Future {
        /** The data's rows, and beyond them unknown. */
        DATA,
        /** The value at the origin. */
        HOLD,
        /** The last season before the origin, over and over. */
        REPEAT,
        /** Any of the paths that its own past suggests. */
        UNKNOWN
    }

    /** Choosing a future drops the given values, which would hide it. */
    public DriverPlan withFuture(Future newFuture) {
        return new DriverPlan(newFuture, season, GivenValues.NONE, scale, shift);
    }

    public DriverPlan withSeason(int rows) {
        return new DriverPlan(future, rows, values, scale, shift);
    }

    public DriverPlan withValues(GivenValues newValues) {
        return new DriverPlan(future, season, newValues, scale, shift);
    }

    public DriverPlan withScale(double factor) {
        return new DriverPlan(future, season, values, factor, shift);
    }

    public DriverPlan withShift(double amount) {
        return new DriverPlan(future, season, values, scale, amount);
    }
}
