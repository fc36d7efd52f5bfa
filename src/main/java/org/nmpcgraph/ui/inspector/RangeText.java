package org.nmpcgraph.ui.inspector;

import java.util.regex.Pattern;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.words.Numerals;

/** The ends of a range as the user types and reads them. An open end is blank. */
final class RangeText {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern OPEN = Pattern.compile("|none|[+-]?(∞|inf|infinity)", Pattern.CASE_INSENSITIVE);

    private RangeText() {}

    static String write(double limit) {
        return Double.isInfinite(limit) ? "" : Numerals.exact(limit);
    }

    /** Takes a decimal point or a decimal comma, and refuses a comma that may as well group thousands. */
    static double read(String typed, double openEnd) {
        String text = typed.replace('−', '-').replaceAll("\\h", "");
        if (OPEN.matcher(text).matches()) {
            return openEnd;
        }
        if (MAYBE_THOUSANDS.matcher(text).matches()) {
            throw new InputException("Type " + text.replace(",", "") + " or " + text.replace(',', '.'));
        }
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new InputException("Type a number, or nothing.");
        }
        return value;
    }
}
