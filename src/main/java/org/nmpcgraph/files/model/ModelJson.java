package org.nmpcgraph.files.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Method;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.files.FileFormat;
import org.nmpcgraph.files.GraphJson;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.Clock;

/** A model as JSON. Reading checks all that a forecast relies on, so a damaged file fails here and with its place. */
public final class ModelJson {
    private static final int MOST_SUBSTEPS = 256;

    private ModelJson() {}

    public static ObjectNode write(CalibratedModel calibrated) {
        Model model = calibrated.model();
        ObjectNode json = FileFormat.MODEL.header();
        json.set("graph", GraphJson.write(model.graph()));
        ObjectNode options = json.putObject("options")
                .put("method", JsonWriter.nameOf(calibrated.options().method()))
                .put("seed", calibrated.options().seed());
        Duration timeLimit = calibrated.options().timeLimit();
        if (timeLimit != null) {
            options.put("timeLimit", timeLimit.toMillis() / 1000.0);
        }
        json.set("summary", SummaryJson.write(calibrated.summary(), calibrated.assessment()));
        json.putObject("time")
                .put("unit", JsonWriter.nameOf(model.clock()))
                .put("start", model.startTime())
                .put("step", model.scaling().timeStep())
                .put("substeps", model.substeps());
        json.set("scales", MemberJson.writeScales(model.scaling().scales()));
        model.scaling()
                .learnedDelays()
                .forEach((id, rows) -> json.withObjectProperty("delays").put(id, rows));
        ObjectNode uncertainty = json.putObject("uncertainty");
        model.uncertainty().forEach((id, ofOutput) -> uncertainty.set(id, UncertaintyJson.write(ofOutput)));
        ObjectNode coverage = json.putObject("coverage");
        model.coverage()
                .forEach((id, inputs) -> coverage.putArray(id)
                        .addAll(inputs.stream().map(JsonWriter::array).toList()));

        if (model.scaling().byRecord()) {
            json.putObject("records").put("sharedError", model.sharedError());
        }
        model.counts().forEach(json.putArray("counts")::add);
        if (Double.isFinite(model.reach())) {
            json.put("reach", model.reach());
        }
        json.putArray("members")
                .addAll(model.members().stream()
                        .map(member -> MemberJson.write(member, model.scaling()))
                        .toList());
        json.putArray("draws")
                .addAll(model.draws().stream()
                        .map(member -> MemberJson.write(member, model.scaling()))
                        .toList());
        return json;
    }

    private static Map<String, Double> readDelays(JsonValue json, Graph graph) {
        Map<String, Double> delays = new LinkedHashMap<>();
        for (Coupling link : graph.couplings()) {
            if (link.delay() instanceof Delay.Learned) {
                JsonValue rows = json.get("delays").get(link.id());
                delays.put(link.id(), rows.asNumber() == 0 ? 0 : Bounded.positive(rows));
            }
        }
        return delays;
    }

    public static CalibratedModel read(JsonValue json) {
        FileFormat.MODEL.require(json);
        Graph graph = GraphJson.read(json.get("graph"));
        WellFormedness.check(graph).stream()
                .filter(Problem::isError)
                .findFirst()
                .ifPresent(problem -> {
                    throw json.get("graph")
                            .fault("the model's graph is not well formed. "
                                    + problem.message().replaceFirst("\\.$", ""));
                });
        Structure structure = new Structure(graph);
        JsonValue time = json.get("time");
        Scaling scaling = new Scaling(
                Bounded.positive(time.get("step")),
                MemberJson.readScales(json.get("scales"), structure.variables()),
                readDelays(json, graph),
                Map.of(),
                json.find("records").isPresent());
        Clock clock = time.get("unit").asEnum(Clock.class);

        Map<String, Uncertainty> uncertainty = readUncertainty(json.get("uncertainty"), structure, scaling);
        Map<String, List<double[]>> coverage = new LinkedHashMap<>();
        structure
                .links()
                .forEach(link -> coverage.put(
                        link.id(), readCoverage(json.get("coverage").get(link.id()), link)));

        List<Member> draws = json.list("draws").stream()
                .map(draw -> MemberJson.read(
                        draw,
                        structure,
                        scaling,
                        clock,
                        (network, spreads) -> NoiseJson.read(draw.get("noise"), network, uncertainty.keySet())))
                .toList();
        Model model = new Model(
                structure,
                clock,
                time.get("start").asNumber(),
                scaling,
                time.get("substeps").asInt(1, MOST_SUBSTEPS),
                readMembers(json, structure, scaling, clock, uncertainty.keySet()),
                json.find("reach").map(Bounded::positive).orElse(Double.POSITIVE_INFINITY),
                draws,
                uncertainty,
                json.list("counts").stream()
                        .map(id -> id.asOneOf(graph.outputs(), Parameter::id).id())
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                coverage,
                json.find("records")
                        .map(records -> Bounded.within(records.get("sharedError"), 0, 1))
                        .orElse(0.0));
        JsonValue summary = json.get("summary");
        return new CalibratedModel(
                model,
                readOptions(json.get("options")),
                SummaryJson.readFit(summary, graph),
                SummaryJson.readAssessment(summary, structure));
    }

    private static Map<String, Uncertainty> readUncertainty(JsonValue json, Structure structure, Scaling scaling) {
        Map<String, Uncertainty> uncertainty = new LinkedHashMap<>();
        for (Parameter output : structure.graph().outputs()) {
            Scale scale = scaling.of(structure.originOf(output.id()));
            json.find(output.id()).ifPresent(found -> uncertainty.put(output.id(), UncertaintyJson.read(found, scale)));
        }
        if (uncertainty.isEmpty()) {
            throw json.fault("at least one output needs an entry");
        }
        return uncertainty;
    }

    private static List<Member> readMembers(
            JsonValue json, Structure structure, Scaling scaling, Clock clock, Set<String> outputIds) {
        boolean versionOne = json.get("version").asNumber() < 2;
        List<Member> members = json.get("members").asList().stream()
                .map(member -> MemberJson.read(
                        member,
                        structure,
                        scaling,
                        clock,
                        (network, spreads) -> versionOne
                                ? NoiseJson.readVersionOne(json.get("uncertainty"), network, outputIds, spreads)
                                : NoiseJson.read(member.get("noise"), network, outputIds)))
                .toList();
        for (int index = 0; index < members.size(); index++) {
            MemberJson.requireMonotone(
                    members.get(index), json.get("members").asList().get(index));
        }
        if (members.isEmpty() || !members.get(0).withGraph()) {
            throw json.get("members").fault("a model needs at least one member, and the first must have the graph");
        }
        return members;
    }

    private static CalibrationOptions readOptions(JsonValue json) {
        return CalibrationOptions.defaults()
                .withMethod(json.get("method").asEnum(Method.class))
                .withSeed(json.get("seed").asLong())
                .withTimeLimit(json.find("timeLimit")
                        .map(limit -> Duration.ofMillis(Math.round(1000 * limit.asNumber())))
                        .orElse(null));
    }

    private static List<double[]> readCoverage(JsonValue json, LearnedLink link) {
        List<double[]> inputs = json.asList().stream().map(JsonValue::asNumbers).toList();
        if (inputs.size() != link.inputs().size() || inputs.stream().anyMatch(quantiles -> quantiles.length < 2)) {
            throw json.fault("there must be two or more quantiles for each input");
        }
        return inputs;
    }
}
