package org.nmpcgraph.files.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.IntStream;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.ErrorProfile;
import org.nmpcgraph.model.Uncertainty;

/** One output's uncertainty as JSON. A file without the optional fields keeps the band that it was saved with. */
final class UncertaintyJson {
    private static final double NOVELTY_IF_ABSENT = 0.25;

    private UncertaintyJson() {}

    static ObjectNode write(Uncertainty uncertainty) {
        ObjectNode json = JsonWriter.object();
        json.set("horizons", JsonWriter.array(uncertainty.horizons()));
        json.set("errors", JsonWriter.array(uncertainty.errors()));
        json.put("growth", uncertainty.growth());
        if (uncertainty.profile().levels().length > 1) {
            ObjectNode profile = json.putObject("profile");
            profile.set("levels", JsonWriter.array(uncertainty.profile().levels()));
            profile.set("factors", JsonWriter.array(uncertainty.profile().factors()));
        }
        if (!uncertainty.seen().equals(Range.UNBOUNDED)) {
            json.putObject("seen")
                    .put("min", uncertainty.seen().min())
                    .put("max", uncertainty.seen().max());
        }
        return json.put("disagreementWeight", uncertainty.disagreementWeight())
                .put("novelty", uncertainty.novelty())
                .put("changeInDoubt", uncertainty.changeInDoubt());
    }

    static Uncertainty read(JsonValue json) {
        double[] horizons = positives(json.get("horizons"));
        double[] errors = json.get("errors").asNumbers();
        boolean ascending =
                IntStream.range(1, horizons.length).allMatch(index -> horizons[index] > horizons[index - 1]);
        if (horizons.length == 0 || !ascending || errors.length != horizons.length) {
            throw json.fault("there must be one or more ascending horizons, and an error for each");
        }
        return new Uncertainty(
                horizons,
                errors,
                json.get("growth").asNumber(),
                json.find("profile").map(UncertaintyJson::readProfile).orElse(ErrorProfile.EVEN),
                json.find("disagreementWeight").map(MemberJson::positive).orElse(1.0),
                json.find("seen")
                        .map(seen -> new Range(
                                seen.get("min").asNumber(), seen.get("max").asNumber()))
                        .orElse(Range.UNBOUNDED),
                json.find("novelty").map(MemberJson::positive).orElse(NOVELTY_IF_ABSENT),
                json.find("changeInDoubt").map(JsonValue::asNumber).orElse(0.0));
    }

    private static ErrorProfile readProfile(JsonValue json) {
        double[] levels = json.get("levels").asNumbers();
        double[] factors = positives(json.get("factors"));
        boolean falls = IntStream.range(1, levels.length).anyMatch(index -> levels[index] < levels[index - 1]);
        if (levels.length == 0 || falls || factors.length != levels.length) {
            throw json.fault("there must be one or more ascending levels, and a factor for each");
        }
        return new ErrorProfile(levels, factors);
    }

    private static double[] positives(JsonValue json) {
        return json.asList().stream().mapToDouble(MemberJson::positive).toArray();
    }
}
