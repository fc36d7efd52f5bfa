package org.nmpcgraph.series;

import org.nmpcgraph.graph.words.Numerals;

/** The unit in which a model counts time. */
public enum Clock {
    /** The data's own numbers, whatever they stand for. */
    NUMBER,
    /** Days since 1970-01-01. */
    DAYS,
    /** Months since January 1970, so that monthly and quarterly rows are evenly spaced. */
    MONTHS;

    /** One unit, as it follows "per". */
    public String period() {
        return switch (this) {
            case NUMBER -> "unit of time";
            case DAYS -> "day";
            case MONTHS -> "month";
        };
    }

    /** A length of time as people say it, such as "3 weeks". */
    public String inWords(double length) {
        if (this == NUMBER) {
            return Numerals.rounded(length, 2) + (length == 1 ? " unit of time" : " units of time");
        }
        double days = this == DAYS ? length : length * 365.25 / 12;
        String[] units = {"second", "minute", "hour", "day", "week", "month", "year"};
        double[] lengths = {1 / 86_400.0, 1 / 1440.0, 1 / 24.0, 1, 7, 365.25 / 12, 365.25};
        int unit = 0;
        while (unit + 1 < units.length && fits(days / lengths[unit + 1])) {
            unit++;
        }
        double count = days / lengths[unit];
        String number = count < 1 ? Numerals.rounded(count, 2) : Long.toString(Math.round(count));
        return number + " " + units[unit] + (number.equals("1") ? "" : "s");
    }

    /** A larger unit is taken once it is exact, or once rounding to it loses little. */
    private static boolean fits(double count) {
        return count >= 2.5 || (count > 0.99 && Math.abs(count - Math.rint(count)) < 0.01);
    }
}
