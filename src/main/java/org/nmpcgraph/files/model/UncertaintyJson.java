package org.nmpcgraph.files.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.IntStream;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.structure.BoxCox;

/** One output's uncertainty as JSON. */
final class UncertaintyJson {
    /** Earlier versions do not say how long errors last. Half of each is then taken to stay. */
    private static final double[] CORRELATIONS_IF_ABSENT = {0.5};

    private UncertaintyJson() {}

    static ObjectNode write(Uncertainty uncertainty) {
        ObjectNode json = JsonWriter.object()
                .put("power", uncertainty.scale().power())
                .put("offset", uncertainty.scale().offset());
        json.set("horizons", JsonWriter.array(uncertainty.horizons()));
        json.set("errors", JsonWriter.array(uncertainty.errors()));
        json.set("correlations", JsonWriter.array(uncertainty.correlations()));
        return json.put("growth", uncertainty.growth());
    }

    /** The scale is the output's own. */
    static Uncertainty read(JsonValue json, Scale usual) {
        BoxCox scale = new BoxCox(
                json.find("power").map(power -> Bounded.within(power, 0, 1)).orElse(1.0),
                json.find("offset")
                        .map(offset -> Bounded.within(offset, 0, Math.abs(usual.center())))
                        .orElse(0.0));
        // Forecasts are never held to be off by more than some spreads.
        double greatest = scale.power() == 0 ? 50 : 1000 * usual.spread() * scale.slopeAt(Math.abs(usual.center()));
        double[] horizons = Bounded.each(json.get("horizons"), Bounded::positive);
        double[] errors = Bounded.each(json.get("errors"), error -> Bounded.within(error, 0, greatest));
        boolean ascending =
                IntStream.range(1, horizons.length).allMatch(index -> horizons[index] > horizons[index - 1]);
        if (horizons.length == 0 || !ascending || errors.length != horizons.length) {
            throw json.fault("there must be one or more ascending horizons, and an error for each");
        }
        double[] correlations = json.find("correlations")
                .map(list -> Bounded.each(list, correlation -> Bounded.within(correlation, 0, 1)))
                .orElse(CORRELATIONS_IF_ABSENT);
        if (IntStream.range(1, correlations.length).anyMatch(index -> correlations[index] > correlations[index - 1])) {
            throw json.get("correlations").fault("the correlations must not rise");
        }
        return new Uncertainty(scale, horizons, errors, Bounded.within(json.get("growth"), 0, 2), correlations);
    }
}
