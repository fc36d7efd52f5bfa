package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.improvement.Change;
import org.nmpcgraph.improvement.Improvement;

/** What a search for a better graph found, as JSON. An unknown error is null. */
public final class ImprovementJson {
    private ImprovementJson() {}

    public static ObjectNode write(Improvement improvement) {
        ObjectNode json = JsonWriter.object();
        ArrayNode changes = json.putArray("changes");
        for (Change change : improvement.changes()) {
            ObjectNode entry = SteeringJson.write(change.refusal(), changes.addObject());
            change.components().forEach(entry.putArray("components")::add);
            entry.put("errorBefore", change.gain().errorBefore())
                    .put("errorAfter", change.gain().errorAfter());
        }
        json.put("errorBefore", improvement.errorBefore())
                .put("errorAfter", improvement.errorAfter())
                .put("stoppedEarly", improvement.stoppedEarly());
        improvement.notes().forEach(json.putArray("notes")::add);
        return json;
    }
}
