package org.nmpcgraph.files.model;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.evidence.Assessment;
import org.nmpcgraph.evidence.LearnedConstant;
import org.nmpcgraph.evidence.LinkFinding;
import org.nmpcgraph.evidence.Verdict;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Structure;

/** A calibration's summary as JSON: the same in a model file and from the command line. An unknown error is null. */
public final class SummaryJson {
    private SummaryJson() {}

    public static ObjectNode write(FitSummary summary, Assessment assessment) {
        ObjectNode json = JsonWriter.object().put("verdict", JsonWriter.nameOf(assessment.verdict()));
        assessment.reasons().forEach(json.putArray("reasons")::add);
        putErrors(json, summary.error(), summary.maxRelativeError(), summary.heldOutError());
        json.put("records", summary.records())
                .put("effectiveConstants", summary.effectiveConstants())
                .put("stoppedEarly", summary.stoppedEarly());
        ArrayNode outputs = json.putArray("outputs");
        summary.outputs()
                .forEach(output -> putErrors(
                        outputs.addObject().put("id", output.id()),
                        output.error(),
                        output.maxRelativeError(),
                        output.heldOutError()));
        json.putArray("links")
                .addAll(assessment.links().stream().map(FindingJson::write).toList());
        ArrayNode constants = json.putArray("constants");
        assessment
                .constants()
                .forEach(constant -> constants
                        .addObject()
                        .put("component", constant.component())
                        .put("name", constant.name())
                        .put("value", constant.value())
                        .put("low", constant.low())
                        .put("high", constant.high())
                        .put("unit", constant.unit())
                        .put("remark", constant.remark()));
        for (FitSummary.OfRecord record : summary.byRecord()) {
            ObjectNode entry = json.withArrayProperty("byRecord")
                    .addObject()
                    .put("name", record.name())
                    .put("rows", record.rows())
                    .put("misfit", record.misfit())
                    .put("fits", record.fits());
            record.errors().forEach(entry.putArray("errors")::add);
            record.heldOutErrors().forEach(entry.putArray("heldOutErrors")::add);
        }
        summary.warnings().forEach(json.putArray("warnings")::add);
        return json;
    }

    private static void putErrors(ObjectNode json, double error, double maxRelativeError, double heldOutError) {
        json.put("error", error).put("maxRelativeError", maxRelativeError).put("heldOutError", heldOutError);
    }

    static FitSummary readFit(JsonValue json, Graph graph) {
        List<FitSummary.Output> outputs = json.list("outputs").stream()
                .map(output -> new FitSummary.Output(
                        output.get("id").asOneOf(graph.outputs(), Parameter::id).id(),
                        figure(output, "error"),
                        figure(output, "maxRelativeError"),
                        figure(output, "heldOutError")))
                .toList();
        return new FitSummary(
                json.get("stoppedEarly").asBoolean(),
                json.get("records").asInt(0, Integer.MAX_VALUE),
                figure(json, "effectiveConstants"),
                outputs,
                texts(json, "warnings"),
                json.list("byRecord").stream()
                        .map(record -> new FitSummary.OfRecord(
                                record.get("name").asText(),
                                record.get("rows").asInt(1, Integer.MAX_VALUE),
                                figures(record.get("errors"), outputs.size()),
                                figures(record.get("heldOutErrors"), outputs.size()),
                                figure(record, "misfit")))
                        .toList());
    }

    private static List<Double> figures(JsonValue json, int count) {
        if (json.asList().size() != count) {
            throw json.fault("there must be one figure for each output");
        }
        return json.asList().stream()
                .map(figure -> figure.isNull() ? Double.NaN : figure.asNumber())
                .toList();
    }

    static Assessment readAssessment(JsonValue json, Structure structure) {
        List<LinkFinding> links = json.list("links").stream()
                .map(link -> FindingJson.read(link, structure))
                .toList();
        List<LearnedConstant> constants = json.list("constants").stream()
                .map(constant -> new LearnedConstant(
                        constant.get("component")
                                .asOneOf(structure.links(), LearnedLink::id)
                                .id(),
                        constant.get("name").asText(),
                        constant.get("value").asNumber(),
                        figure(constant, "low"),
                        figure(constant, "high"),
                        constant.text("unit", ""),
                        constant.text("remark", "")))
                .toList();
        return new Assessment(json.get("verdict").asEnum(Verdict.class), texts(json, "reasons"), links, constants);
    }

    private static double figure(JsonValue json, String name) {
        return json.find(name).map(JsonValue::asNumber).orElse(Double.NaN);
    }

    private static List<String> texts(JsonValue json, String name) {
        return json.list(name).stream().map(JsonValue::asText).toList();
    }
}
