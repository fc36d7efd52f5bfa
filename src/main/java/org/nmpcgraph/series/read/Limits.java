package org.nmpcgraph.series.read;

import java.util.Locale;
import org.nmpcgraph.fault.InputException;

/** The most that the reader takes. Within them a file loads in a heap of about 1 GB. */
final class Limits {
    static final int FILE_MEGABYTES = 250;
    static final int ROWS = 5_000_000;
    static final int COLUMNS = 10_000;
    static final int CELLS = 30_000_000;
    static final int CELL_LENGTH = 32_767;
    static final int INFLATED_MEGABYTES = 600;

    /** Real workbooks unpack to 5 to 30 times their size. */
    static final int INFLATION = 200;

    private Limits() {}

    static InputException exceeded(String subject, long limit, String unit) {
        return new InputException(
                String.format(Locale.ROOT, "%s more than the limit of %,d %s.", subject, limit, unit));
    }
}
