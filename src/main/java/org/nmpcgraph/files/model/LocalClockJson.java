package org.nmpcgraph.files.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.calendar.LocalClock;

/** The offsets of a history's local clock, as the rows at which they change. */
final class LocalClockJson {
    private static final int MINUTES_A_DAY = 24 * 60;

    private LocalClockJson() {}

    static void addTo(ObjectNode history, TimeAxis time) {
        long before = 0;
        for (int row = 0; row < time.size(); row++) {
            long minutes = Math.round(MINUTES_A_DAY * (time.onTheLocalClock(row) - time.at(row)));
            if (minutes != before) {
                history.withArrayProperty("offsets").addObject().put("row", row).put("minutes", minutes);
            }
            before = minutes;
        }
    }

    static LocalClock read(JsonValue history, long[] times) {
        List<JsonValue> changes = history.list("offsets");
        int[] offsets = new int[times.length];
        int end = times.length;
        for (int at = changes.size() - 1; at >= 0; at--) {
            JsonValue change = changes.get(at);
            int row = change.get("row").asInt(0, end - 1);
            Arrays.fill(offsets, row, end, change.get("minutes").asInt(-MINUTES_A_DAY, MINUTES_A_DAY));
            end = row;
        }
        return changes.isEmpty() ? LocalClock.AS_STAMPED : LocalClock.of(times, offsets);
    }
}
