package org.nmpcgraph.files.model;

import java.util.function.ToDoubleFunction;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.graph.words.Numerals;

/** Reads the numbers of a model. One that no calibration gives is refused, since it would spoil a forecast in silence. */
final class Bounded {
    /** No size in standard scores comes near this. */
    static final double GREATEST_SCORE = 1e9;

    private Bounded() {}

    static double within(JsonValue json, double least, double greatest) {
        double number = json.asNumber();
        if (!(number >= least && number <= greatest)) {
            throw json.fault("this number must lie between " + Numerals.rounded(least, 3) + " and "
                    + Numerals.rounded(greatest, 3));
        }
        return number;
    }

    static double positive(JsonValue json) {
        if (json.asNumber() <= 0) {
            throw json.fault("this number must be above 0");
        }
        return sane(json);
    }

    /** Its square, and the product of two, must still be a number. */
    static double sane(JsonValue json) {
        if (Math.abs(json.asNumber()) > 1e100) {
            throw json.fault("this number is too large");
        }
        return json.asNumber();
    }

    /** A standard deviation in standard scores. */
    static double size(JsonValue json) {
        return within(json, 0, GREATEST_SCORE);
    }

    static double[] each(JsonValue json, ToDoubleFunction<JsonValue> reader) {
        return json.asList().stream().mapToDouble(reader).toArray();
    }
}
