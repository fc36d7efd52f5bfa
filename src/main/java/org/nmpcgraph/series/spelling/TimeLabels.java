package org.nmpcgraph.series.spelling;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.nmpcgraph.fault.InputException;

/** Reads back the labels of a time axis, as the application's own files hold them. */
public final class TimeLabels {
    private TimeLabels() {}

    /**
     * The number, or for a calendar time the days since 1970-01-01.
     *
     * @throws InputException if the label is not of that kind
     */
    public static double positionOf(String label, boolean calendar) {
        if (calendar) {
            return millisOf(label) / (double) WrittenTime.DAY;
        }
        try {
            return new BigDecimal(label).doubleValue();
        } catch (NumberFormatException other) {
            throw new InputException("The time “" + label + "” is not a number, as the data’s times are.", other);
        }
    }

    /** Milliseconds since 1970-01-01T00:00, for an ISO 8601 date or date and time. */
    public static long millisOf(String label) {
        try {
            LocalDateTime time = label.contains("T")
                    ? LocalDateTime.parse(label.replaceFirst("Z$", ""))
                    : LocalDate.parse(label).atStartOfDay();
            return time.toInstant(ZoneOffset.UTC).toEpochMilli();
        } catch (DateTimeParseException | ArithmeticException other) {
            throw new InputException(
                    "The time “" + label + "” is not a date like 2030-12-31, as the data’s times are.", other);
        }
    }
}
