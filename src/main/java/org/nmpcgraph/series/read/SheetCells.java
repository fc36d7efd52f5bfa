package org.nmpcgraph.series.read;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.spelling.PlainNumber;
import org.nmpcgraph.series.spelling.WrittenNumber;
import org.nmpcgraph.series.spelling.WrittenTime;

/** Spells a workbook's typed cells as text that can be read in one way only, so that sheets and text share a reader. */
final class SheetCells {
    static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

    private static final LocalDateTime DAY_ZERO_OF_1904 = LocalDateTime.of(1904, 1, 1, 0, 0);
    private static final int FIRST_DAY_AFTER_FALSE_LEAP_DAY = 61;
    private static final int LAST_DAY = 2_958_465;

    private final boolean countsFrom1904;
    private final Map<Integer, Display> displays = new HashMap<>();

    /** How a cell's format shows its number. */
    private enum Display {
        NUMBER,
        PERCENT,
        DATE,
        CLOCK
    }

    SheetCells(boolean countsFrom1904) {
        this.countsFrom1904 = countsFrom1904;
    }

    String textOf(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return textOf(number, cell);
        }
        if (cell.getValue() == null && cell.getFormula() != null) {
            return "=" + cell.getFormula();
        }
        return Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
    }

    private String textOf(BigDecimal number, Cell cell) {
        String format = Objects.toString(cell.getDataFormatString(), "");
        int formatId = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        Display display = displays.computeIfAbsent(formatId, id -> displayOf(id, format));
        double value = number.doubleValue();
        if (display == Display.PERCENT) {
            return unambiguous(number.scaleByPowerOfTen(2).doubleValue()) + "%";
        }
        if (display == Display.NUMBER || Math.abs(value) > LAST_DAY) {
            return unambiguous(value);
        }
        // Days in floating point miss the second slightly.
        long resolution = format.contains("s.0") ? 1 : 1000;
        Duration time = Duration.ofMillis(Math.round(value * WrittenTime.DAY / resolution) * resolution);
        if (display == Display.CLOCK && (value <= 1 || format.contains("[h"))) {
            return String.format(
                    Locale.ROOT,
                    "%02d:%02d:%02d.%03d",
                    time.toHours(),
                    time.toMinutesPart(),
                    time.toSecondsPart(),
                    time.toMillisPart());
        }
        if (countsFrom1904) {
            return dateText(DAY_ZERO_OF_1904.plus(time));
        }
        // Excel counts a 29 February 1900 that never was.
        return dateText(DAY_ZERO.plus(time).plusDays(value > 0 && value < FIRST_DAY_AFTER_FALSE_LEAP_DAY ? 1 : 0));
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

    private static Display displayOf(int id, String format) {
        String codes = format.replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]", "")
                .toLowerCase(Locale.ROOT)
                .replace("standard", "");
        // The built-in dates of East Asian versions come with no format text.
        boolean builtInDate = (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        if (builtInDate || codes.matches(".*([dy]|mmm).*")) {
            return Display.DATE;
        }
        if (codes.matches(".*[hs].*")) {
            return Display.CLOCK;
        }
        return codes.contains("%") ? Display.PERCENT : Display.NUMBER;
    }
}
