package org.nmpcgraph.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.nmpcgraph.evidence.baseline.Samples;
import org.nmpcgraph.evidence.baseline.Season;

/**
 * A way to forecast with no graph, from the measurements up to the origin alone.
 *
 * @param from gives the guess for each later time, or nothing if the past is too short for it
 */
record NaiveGuess(String phrase, boolean isSeasonal, Function<Samples, Optional<DoubleUnaryOperator>> from) {
    private static final int RECENT_VALUES = 10;

    /** Each season that the history may have is tried, and the guess that does best is the graph's rival. */
    static List<NaiveGuess> all(List<Season> seasons) {
        List<NaiveGuess> guesses = new ArrayList<>(List.of(
                level("holding the last value", Samples::last),
                level("taking the average", past -> past.scale().center()),
                level(
                        "taking the recent average",
                        past -> past.latest(RECENT_VALUES).scale().center()),
                new NaiveGuess("carrying the trend on", false, NaiveGuess::trend)));
        for (Season season : seasons) {
            guesses.add(seasonal("repeating the last season", season, past -> time -> season.lastValue(past, time)));
            guesses.add(seasonal("taking the average season", season, past -> time -> season.meanValue(past, time)));
        }
        return guesses;
    }

    private static NaiveGuess level(String phrase, ToDoubleFunction<Samples> level) {
        return new NaiveGuess(phrase, false, past -> {
            double value = level.applyAsDouble(past);
            return Optional.of(time -> value);
        });
    }

    private static NaiveGuess seasonal(String phrase, Season season, Function<Samples, DoubleUnaryOperator> guess) {
        return new NaiveGuess(
                phrase,
                true,
                past -> past.end() - past.start() >= season.length()
                        ? Optional.of(guess.apply(past))
                        : Optional.empty());
    }

    private static Optional<DoubleUnaryOperator> trend(Samples past) {
        double slope = (past.last() - past.first()) / (past.end() - past.start());
        return past.count() < 2 ? Optional.empty() : Optional.of(time -> past.last() + slope * (time - past.end()));
    }
}
