package org.nmpcgraph.files.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.LawFunction;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.pattern.OwnPatterns;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.structure.BoxCox;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.Clock;

/** One fit of a model's ensemble as JSON. */
final class MemberJson {
    private MemberJson() {}

    /** The plain scaling is the model's, which a member that differs from it replaces. */
    static ObjectNode write(Member member, Scaling plain) {
        ObjectNode json = JsonWriter.object().put("withGraph", member.withGraph());
        if (!member.scaling().equals(plain)) {
            json.set("scales", writeScales(member.scaling().scales()));
        }
        member.scaling()
                .logarithms()
                .forEach(
                        (id, logarithm) -> json.withObjectProperty("logarithms").put(id, logarithm.offset()));
        member.patterns()
                .forEach((id, own) ->
                        json.withObjectProperty("patterns").putArray(id).addAll(PatternsJson.write(own)));
        ObjectNode functions = json.putObject("functions");
        member.functions().forEach((id, function) -> {
            ObjectNode entry = functions.putObject(id);
            entry.putArray("knots")
                    .addAll(function.axes().stream()
                            .map(axis -> JsonWriter.array(axis.knots().breakpoints()))
                            .toList());
            if (function instanceof LawFunction formula) {
                ObjectNode constants = entry.putObject("constants");
                formula.law().learned().forEach(name -> constants.put(name, formula.valueOf(name)));
            } else {
                entry.set("coefficients", JsonWriter.array(function.coefficients()));
            }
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

    /** The noise is read once the member's network, and the spreads of its states, are known. */
    static Member read(
            JsonValue json,
            Structure whole,
            Scaling plain,
            Clock clock,
            BiFunction<Network, double[], NoiseModel> noise) {
        boolean withGraph = json.find("withGraph").map(JsonValue::asBoolean).orElse(true);
        Structure structure = withGraph ? whole : whole.withoutGraph();
        Network network = Network.compile(structure, readScaling(json, structure, plain));
        Map<String, OwnPatterns> patterns = new LinkedHashMap<>();
        whole.graph()
                .outputs()
                .forEach(output -> json.find("patterns")
                        .flatMap(all -> all.find(output.id()))
                        .ifPresent(own -> patterns.put(output.id(), PatternsJson.read(own, clock))));
        Map<String, MonotoneFunction> functions = new LinkedHashMap<>();
        network.structure()
                .links()
                .forEach(link -> functions.put(
                        link.id(), readFunction(json.get("functions").get(link.id()), link)));
        Map<String, Double> initialState = new LinkedHashMap<>();
        network.stateIds()
                .forEach(id -> initialState.put(
                        id, Bounded.sane(json.get("initialState").get(id))));
        Map<String, Scale> usual = readScales(json.get("usual"), network.trackedIds());
        double[] spreads = network.stateIds().stream()
                .mapToDouble(id -> Objects.requireNonNull(usual.get(id)).spread()
                        / network.scaling().of(id).spread())
                .toArray();
        double weight = json.find("weight").map(Bounded::positive).orElse(1.0);
        Member member = new Member(
                withGraph,
                network.scaling(),
                functions,
                initialState,
                usual,
                weight,
                noise.apply(network, spreads),
                patterns);
        try {
            Objects.requireNonNull(member.constants(network));
        } catch (IllegalArgumentException collapsed) {
            throw json.fault("this member's knots do not suit the model's scales");
        }
        return member;
    }

    private static Scaling readScaling(JsonValue json, Structure structure, Scaling plain) {
        Map<String, BoxCox> logarithms = new LinkedHashMap<>();
        structure
                .variables()
                .forEach(id -> json.find("logarithms")
                        .flatMap(all -> all.find(id))
                        .ifPresent(offset -> logarithms.put(id, new BoxCox(0, Bounded.sane(offset)))));
        boolean isPlain = logarithms.isEmpty() && plain.scales().keySet().equals(Set.copyOf(structure.variables()));
        Map<String, Scale> scales = isPlain ? plain.scales() : readScales(json.get("scales"), structure.variables());
        return new Scaling(plain.timeStep(), scales, plain.learnedDelays(), logarithms, plain.byRecord());
    }

    static Map<String, Scale> readScales(JsonValue json, List<String> ids) {
        Map<String, Scale> scales = new LinkedHashMap<>();
        ids.forEach(id -> scales.put(
                id,
                new Scale(
                        Bounded.sane(json.get(id).get("center")),
                        Bounded.positive(json.get(id).get("spread")))));
        return scales;
    }

    private static MonotoneFunction readFunction(JsonValue json, LearnedLink link) {
        List<JsonValue> knots = json.get("knots").asList();
        if (knots.size() != link.inputs().size()) {
            throw json.fault("there must be one list of knots for each input");
        }
        try {
            List<Axis> axes = IntStream.range(0, knots.size())
                    .mapToObj(input -> new Axis(
                            new Knots(knots.get(input).asNumbers()),
                            link.directions().get(input)))
                    .toList();
            return link.law()
                    .<MonotoneFunction>map(law -> LawFunction.of(
                            law,
                            axes,
                            law.learned().stream()
                                    .mapToDouble(name ->
                                            json.get("constants").get(name).asNumber())
                                    .toArray()))
                    .orElseGet(() -> MonotoneFunction.of(axes, Bounded.each(json.get("coefficients"), Bounded::sane)));
        } catch (IllegalArgumentException malformed) {
            throw json.fault(String.valueOf(malformed.getMessage()));
        }
    }

    static void requireMonotone(Member member, JsonValue json) {
        member.functions().forEach((id, function) -> {
            if (!function.isMonotone()) {
                throw json.get("functions")
                        .get(id)
                        .fault("the function of " + JsonValue.quote(id) + " runs against its indicator arrow");
            }
        });
    }
}
