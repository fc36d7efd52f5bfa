package org.nmpcgraph.function;

/** Where a point lies along one input. Reused, so that a step allocates nothing. */
final class Whereabouts {
    /** The index of its span. */
    int span;

    /** Its distance from the span's origin. */
    double along;

    /** Returns the span's index. It searches from the last one, since a simulation moves in small steps. */
    int moveTo(double point, Span[] spans) {
        int index = span;
        while (point < spans[index].low()) {
            index--;
        }
        while (point > spans[index].high()) {
            index++;
        }
        span = index;
        along = point - spans[index].origin();
        return index;
    }
}
