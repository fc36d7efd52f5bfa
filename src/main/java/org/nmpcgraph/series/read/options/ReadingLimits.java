package org.nmpcgraph.series.read.options;

import java.util.Locale;
import org.nmpcgraph.fault.InputException;

/** The most that the reader takes. Within them a file loads in a heap of about 1 GB. */
public final class ReadingLimits {
    public static final int FILE_MEGABYTES = 250;
    public static final int ROWS = 5_000_000;
    public static final int COLUMNS = 10_000;
    public static final int CELLS = 30_000_000;
    public static final int CELL_LENGTH = 32_767;
    public static final int INFLATED_MEGABYTES = 600;

    /** Real workbooks unpack to 5 to 30 times their size. */
    public static final int INFLATION = 200;

    private ReadingLimits() {}

    public static InputException exceeded(String subject, long limit, String unit) {
        return new InputException(
                String.format(Locale.ROOT, "%s more than the limit of %,d %s.", subject, limit, unit));
    }
}
