package org.nmpcgraph.series.read.workbook;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.workbook.CellFormat.Kind;
import org.nmpcgraph.series.spelling.PlainNumber;
import org.nmpcgraph.series.spelling.WrittenNumber;
import org.nmpcgraph.series.spelling.WrittenTime;

/** Spells a workbook's numbers as text that can be read in one way only, so that sheets and text share a reader. */
public final class SheetCells {
    public static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

    private static final LocalDateTime DAY_ZERO_OF_1904 = LocalDateTime.of(1904, 1, 1, 0, 0);
    private static final int FIRST_DAY_AFTER_FALSE_LEAP_DAY = 61;
    private static final int LAST_DAY = 2_958_465;

    /** A time of day that has run on for fewer days than this is an elapsed time, and no date in 1900. */
    private static final int LONGEST_CLOCK = 366;

    private final boolean countsFrom1904;
    private final Map<Integer, Long> lastMillisByColumn = new HashMap<>();
    private boolean mergedTimes;
    private boolean keepsMilliseconds;

    /** One pass over a sheet. */
    interface Pass {
        CellGrid cells(SheetCells spelling) throws IOException;
    }

    private SheetCells(boolean countsFrom1904) {
        this.countsFrom1904 = countsFrom1904;
    }

    /** Reads the sheet, and once more if rounding to the second has made different times in a column alike. */
    static CellGrid spell(boolean countsFrom1904, Pass pass) throws IOException {
        SheetCells spelling = new SheetCells(countsFrom1904);
        CellGrid grid = pass.cells(spelling);
        spelling.keepsMilliseconds = true;
        return spelling.mergedTimes ? pass.cells(spelling) : grid;
    }

    /** For a number as XML spells it. Anything else stays as it is, to be reported with its place. */
    String textOf(String saved, CellFormat format, int column) {
        try {
            return textOf(NumberInput.parseDouble(saved, true), format, column);
        } catch (NumberFormatException other) {
            return saved;
        }
    }

    /** The number as a cell with this format shows it, but unrounded. */
    String textOf(double value, CellFormat format, int column) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        Kind kind = format.kind();
        if (kind == Kind.PERCENT) {
            return unambiguous(BigDecimal.valueOf(value).scaleByPowerOfTen(2).doubleValue()) + "%";
        }
        if (kind == Kind.NUMBER || Math.abs(value) > LAST_DAY) {
            return unambiguous(value);
        }
        Duration time = Duration.ofMillis(millisOf(value, column, format));
        if (kind == Kind.ELAPSED || (kind == Kind.CLOCK && value < LONGEST_CLOCK)) {
            return (time.isNegative() ? "-" : "") + clockText(time.abs());
        }
        if (countsFrom1904) {
            return dateText(DAY_ZERO_OF_1904.plus(time));
        }
        // Excel counts a 29 February 1900 that never was.
        return dateText(DAY_ZERO.plus(time).plusDays(value > 0 && value < FIRST_DAY_AFTER_FALSE_LEAP_DAY ? 1 : 0));
    }

    /** Days in floating point miss the second slightly, so times are rounded as their format shows them. */
    private long millisOf(double days, int column, CellFormat format) {
        long millis = Math.round(days * WrittenTime.DAY);
        if (keepsMilliseconds || format.showsMilliseconds()) {
            return millis;
        }
        long second = Math.round(millis / 1000.0);
        Long last = lastMillisByColumn.put(column, millis);
        mergedTimes |= last != null && Math.abs(millis - last) > 1 && Math.round(last / 1000.0) == second;
        return 1000 * second;
    }

    private static String clockText(Duration time) {
        return String.format(
                Locale.ROOT,
                "%02d:%02d:%02d.%03d",
                time.toHours(),
                time.toMinutesPart(),
                time.toSecondsPart(),
                time.toMillisPart());
    }

    private static String dateText(LocalDateTime time) {
        return time.toLocalTime().toNanoOfDay() == 0 ? time.toLocalDate().toString() : time.toString();
    }

    /** A fourth decimal keeps 14.847 from looking like thousands. */
    private static String unambiguous(double value) {
        String text = PlainNumber.format(value);
        WrittenNumber written = WrittenNumber.parse(text);
        return written != null && written.mark() == WrittenNumber.Mark.POINT_OR_THOUSANDS ? text + "0" : text;
    }
}
