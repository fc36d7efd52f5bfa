package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.model.ModelJson;
import org.nmpcgraph.files.reading.ReadingJson;
import org.nmpcgraph.files.reading.SavedReading;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Meaning;
import org.nmpcgraph.model.Model;

/**
 * The model that goes with a graph in the window and in its file.
 *
 * @param fingerprint identifies the history that it was calibrated on; empty for a model from a model file, which is
 *     meant for other data too
 * @param readings how the history's files were read
 */
public record LastModel(CalibratedModel calibrated, Optional<String> fingerprint, List<SavedReading> readings) {
    public LastModel {
        readings = List.copyOf(readings);
    }

    /** For a history that needed no reading options. */
    public LastModel(CalibratedModel calibrated, Optional<String> fingerprint) {
        this(calibrated, fingerprint, List.of());
    }

    /** How to read newer data for this model. */
    public SavedReadings savedReadings() {
        return new SavedReadings(model().graph(), readings);
    }

    public Model model() {
        return calibrated.model();
    }

    /** Whether the graph is the one that was calibrated, positions and notes aside. */
    public boolean isFor(Graph graph) {
        return Meaning.of(model().graph()).equals(Meaning.of(graph));
    }

    static LastModel read(JsonValue json) {
        return new LastModel(
                ModelJson.read(json), json.find("fingerprint").map(JsonValue::asText), ReadingJson.inModel(json));
    }

    ObjectNode write() {
        ObjectNode json = ModelJson.write(calibrated);
        ReadingJson.addToModel(readings, json);
        fingerprint.ifPresent(text -> json.put("fingerprint", text));
        return json;
    }
}
