package org.nmpcgraph.api;

import java.util.Optional;
import org.nmpcgraph.decision.track.Outcome;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.picture.answer.TrackWords;

/**
 * How the forecast of one parameter has held.
 *
 * @param error the root mean square of measured minus forecast
 * @param bias its mean
 * @param inside the share of the measurements in the band
 * @param alarm whether the misses are more than chance
 * @param cause {@code drivers} or {@code model}, if there is an alarm and the data can tell
 */
public record NmpcOutcome(
        String parameter,
        String sentence,
        int rows,
        double error,
        double bias,
        double inside,
        boolean alarm,
        Optional<String> cause) {
    static NmpcOutcome of(Outcome outcome) {
        return new NmpcOutcome(
                outcome.parameter().name(),
                TrackWords.of(outcome),
                outcome.rows(),
                outcome.error(),
                outcome.bias(),
                outcome.inside(),
                outcome.alarm(),
                outcome.cause().map(JsonWriter::nameOf));
    }
}
