package org.nmpcgraph.ui.suggestions;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Meaning;

/** The models of the graphs in an offer, so that none is calibrated twice. For the JavaFX thread alone. */
final class ModelShelf {

    private record Key(Meaning meaning, CalibrationOptions options) {}

    private final Map<Key, LastModel> models = new HashMap<>();

    Optional<LastModel> find(Graph graph, CalibrationOptions options) {
        return Optional.ofNullable(models.get(new Key(Meaning.of(graph), options)));
    }

    void put(LastModel model, CalibrationOptions options) {
        models.put(new Key(Meaning.of(model.model().graph()), options), model);
    }

    void clear() {
        models.clear();
    }
}
