package org.nmpcgraph.ui.common;

import java.util.regex.Pattern;
import org.nmpcgraph.fault.InputException;

/** Reads a number from a field. */
public final class TypedNumber {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

    private TypedNumber() {}

    /** Throws an {@link InputException} for anything but a plain number. A comma could mean decimals or thousands. */
    public static double in(String text) {
        String plain = text.strip().replace('−', '-');
        if (!NUMBER.matcher(plain).matches() || !Double.isFinite(Double.parseDouble(plain))) {
            throw new InputException((plain.isEmpty() ? "A value is missing." : "“" + text + "” is not a number.")
                    + " Write it like 11.2, with no unit and no comma.");
        }
        return Double.parseDouble(plain);
    }
}
