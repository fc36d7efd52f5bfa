package org.nmpcgraph.evidence;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.nmpcgraph.evidence.baseline.Samples;
import org.nmpcgraph.evidence.baseline.Season;

/** Ways to fill a held-back stretch with no graph, from the same measurements that the model's trial saw. */
enum NaiveGuess {
    LAST_VALUE("holding the last value"),
    AVERAGE("taking the average"),

    /**
     * A trial has seen the data on both sides of a stretch, and a flexible model can join them with no understanding.
     * On a random walk that beats the last value, but nothing beats this line.
     */
    STRAIGHT_LINE("a straight line across the gap"),

    LAST_SEASON("repeating the last season");

    private final String phrase;

    NaiveGuess(String phrase) {
        this.phrase = phrase;
    }

    String phrase() {
        return phrase;
    }

    /** The guess for each time between the samples before and after a stretch. */
    DoubleUnaryOperator across(Samples before, Optional<Samples> after, Optional<Season> season) {
        return switch (this) {
            case LAST_VALUE -> time -> before.last();
            case AVERAGE -> {
                Samples rest = after.orElse(before);
                double mean = (before.count() * before.scale().center()
                                + rest.count() * rest.scale().center())
                        / (before.count() + rest.count());
                yield time -> mean;
            }
            case STRAIGHT_LINE -> {
                double slope = after.map(next -> (next.first() - before.last()) / (next.start() - before.end()))
                        .orElse(0.0);
                yield time -> before.last() + slope * (time - before.end());
            }
            case LAST_SEASON -> time -> season.isPresent() ? season.get().lastValue(before, time) : before.last();
        };
    }
}
