package org.nmpcgraph.series.spelling;

/** How to read a date such as 01/02/03, which does not show its own order. */
public enum DateOrder {
    DMY,
    MDY,
    YMD
}
