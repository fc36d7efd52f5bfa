package org.nmpcgraph.api;

/**
 * A learned constant of a formula, with its 90% range.
 *
 * @param component the id of the link
 * @param remark a sentence where the data cannot settle it, and else empty
 */
public record NmpcConstant(
        String component, String name, double value, double low, double high, String unit, String remark) {}
