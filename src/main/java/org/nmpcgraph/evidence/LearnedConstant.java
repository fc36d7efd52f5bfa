package org.nmpcgraph.evidence;

import org.nmpcgraph.graph.words.Numerals;

/**
 * What the data say of one constant of a formula, with a 90% range. The range is NaN if it was not measured.
 *
 * @param component the id of the link
 * @param unit empty for a plain number, and where the graph leaves it open
 * @param remark a sentence where the data cannot settle it, and else empty
 */
public record LearnedConstant(
        String component, String name, double value, double low, double high, String unit, String remark) {
    /** Such as "k = 0.31 per day (90% range 0.28 to 0.34)." */
    public String inWords() {
        double digits = Math.log10(Math.abs(value) / (high - low)) + 3;
        int shown = Double.isFinite(digits) ? (int) Math.max(3, Math.min(7, digits)) : 4;
        String range = Double.isFinite(high - low)
                ? " (90% range " + Numerals.rounded(low, shown) + " to " + Numerals.rounded(high, shown) + ")"
                : "";
        return ((name + " = " + Numerals.rounded(value, shown) + " " + unit).strip() + range + ". " + remark).strip();
    }
}
