package org.nmpcgraph.files.model;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.evidence.EffectSize;
import org.nmpcgraph.evidence.Finding;
import org.nmpcgraph.evidence.LinkFinding;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Structure;

/** The findings on one link as JSON. */
final class FindingJson {
    private FindingJson() {}

    static ObjectNode write(LinkFinding link) {
        ObjectNode json = JsonWriter.object()
                .put("id", link.id())
                .put("finding", JsonWriter.nameOf(link.finding()))
                .put("basis", JsonWriter.nameOf(link.basis()));
        ArrayNode inputs = json.putArray("inputs");
        ArrayNode details = json.putArray("details");
        for (ArrowFinding arrow : link.arrows()) {
            inputs.add(JsonWriter.nameOf(arrow.finding()));
            ObjectNode detail = details.addObject()
                    .put("basis", JsonWriter.nameOf(arrow.basis()))
                    .put("explanation", arrow.explanation());
            arrow.size().ifPresent(size -> writeSize(size, detail.putObject("size")));
        }
        return json;
    }

    private static void writeSize(EffectSize size, ObjectNode json) {
        size.step().ifPresent(step -> json.put("step", step));
        if (size.ofSwitch()) {
            json.put("switch", true);
        }
        size.level().ifPresent(level -> json.put("level", level));
        json.put("output", size.outputId())
                .put("after", size.after())
                .put("value", size.value())
                .put("low", size.low())
                .put("high", size.high())
                .put("share", size.share());
    }

    static LinkFinding read(JsonValue json, Structure structure) {
        LearnedLink link = json.get("id").asOneOf(structure.links(), LearnedLink::id);
        List<JsonValue> inputs = json.list("inputs");
        List<JsonValue> details = json.list("details");
        if (inputs.size() != link.inputs().size() || (!details.isEmpty() && details.size() != inputs.size())) {
            throw json.fault("there must be one finding for each input");
        }
        List<ArrowFinding> arrows = new ArrayList<>();
        for (JsonValue input : inputs) {
            Finding finding = input.asEnum(Finding.class);
            arrows.add(
                    details.isEmpty()
                            ? ArrowFinding.of(finding)
                            : readDetail(finding, details.get(arrows.size()), structure));
        }
        return new LinkFinding(link.id(), arrows);
    }

    private static ArrowFinding readDetail(Finding finding, JsonValue json, Structure structure) {
        return new ArrowFinding(
                finding,
                json.get("basis").asEnum(ArrowFinding.Basis.class),
                json.get("explanation").asText(),
                json.find("size")
                        .map(size -> new EffectSize(
                                size.find("step").stream()
                                        .mapToDouble(JsonValue::asNumber)
                                        .findFirst(),
                                size.get("output")
                                        .asOneOf(structure.graph().outputs(), Parameter::id)
                                        .id(),
                                size.get("after").asNumber(),
                                size.find("value")
                                        .map(JsonValue::asNumber)
                                        .orElseGet(() -> (size.get("low").asNumber()
                                                        + size.get("high").asNumber())
                                                / 2),
                                size.get("low").asNumber(),
                                size.get("high").asNumber(),
                                size.get("share").asNumber(),
                                size.find("level").stream()
                                        .mapToDouble(JsonValue::asNumber)
                                        .findFirst(),
                                size.find("switch").filter(JsonValue::asBoolean).isPresent())));
    }
}
