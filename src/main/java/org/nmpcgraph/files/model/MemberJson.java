package org.nmpcgraph.files.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.LearnedLink;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Network;

/** One fit of a model's ensemble as JSON. */
final class MemberJson {
    private MemberJson() {}

    static ObjectNode write(Member member) {
        ObjectNode json = JsonWriter.object();
        ObjectNode functions = json.putObject("functions");
        member.functions().forEach((id, function) -> {
            ObjectNode entry = functions.putObject(id);
            entry.putArray("knots")
                    .addAll(function.axes().stream()
                            .map(axis -> JsonWriter.array(axis.knots().breakpoints()))
                            .toList());
            entry.set("coefficients", JsonWriter.array(function.coefficients()));
        });
        ObjectNode initialState = json.putObject("initialState");
        member.initialState().forEach(initialState::put);
        json.set("usual", writeScales(member.usual()));
        return json.put("weight", member.weight()).set("noise", NoiseJson.write(member.noise()));
    }

    static ObjectNode writeScales(Map<String, Scale> scales) {
        ObjectNode json = JsonWriter.object();
        scales.forEach(
                (id, scale) -> json.putObject(id).put("center", scale.center()).put("spread", scale.spread()));
        return json;
    }

    /** The noise is read once the spreads of the member's states are known. */
    static Member read(JsonValue json, Network network, Function<double[], NoiseModel> noise) {
        Map<String, MonotoneFunction> functions = new LinkedHashMap<>();
        network.structure()
                .links()
                .forEach(link -> functions.put(
                        link.id(), readFunction(json.get("functions").get(link.id()), link)));
        Map<String, Double> initialState = new LinkedHashMap<>();
        network.stateIds()
                .forEach(id ->
                        initialState.put(id, json.get("initialState").get(id).asNumber()));
        Map<String, Scale> usual = readScales(json.get("usual"), network.trackedIds());
        double[] spreads = network.stateIds().stream()
                .mapToDouble(id -> Objects.requireNonNull(usual.get(id)).spread()
                        / network.scaling().of(id).spread())
                .toArray();
        double weight = json.find("weight").map(MemberJson::positive).orElse(1.0);
        Member member = new Member(functions, initialState, usual, weight, noise.apply(spreads));
        try {
            Objects.requireNonNull(member.constants(network));
        } catch (IllegalArgumentException collapsed) {
            throw json.fault("this member's knots do not suit the model's scales");
        }
        return member;
    }

    static Map<String, Scale> readScales(JsonValue json, List<String> ids) {
        Map<String, Scale> scales = new LinkedHashMap<>();
        ids.forEach(id -> scales.put(
                id,
                new Scale(
                        json.get(id).get("center").asNumber(),
                        positive(json.get(id).get("spread")))));
        return scales;
    }

    static double positive(JsonValue json) {
        if (json.asNumber() <= 0) {
            throw json.fault("this number must be above 0");
        }
        return json.asNumber();
    }

    private static MonotoneFunction readFunction(JsonValue json, LearnedLink link) {
        List<JsonValue> knots = json.get("knots").asList();
        if (knots.size() != link.inputs().size()) {
            throw json.fault("there must be one list of knots for each input");
        }
        MonotoneFunction function;
        try {
            List<Axis> axes = IntStream.range(0, knots.size())
                    .mapToObj(input -> new Axis(
                            new Knots(knots.get(input).asNumbers()),
                            link.directions().get(input)))
                    .toList();
            function = MonotoneFunction.of(axes, json.get("coefficients").asNumbers());
        } catch (IllegalArgumentException malformed) {
            throw json.fault(String.valueOf(malformed.getMessage()));
        }
        if (!function.isMonotone()) {
            throw json.fault("the function of " + JsonValue.quote(link.id()) + " runs against its indicator arrow");
        }
        return function;
    }
}
