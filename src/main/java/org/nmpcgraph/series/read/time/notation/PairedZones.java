package org.nmpcgraph.series.read.time.notation;

import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.spelling.ZoneNames;

/** Times that end in a zone such as CST or BST, whose meaning shows only beside CDT or GMT in other rows. */
final class PairedZones implements TimeNotation {
    private static final Pattern ZONED = Pattern.compile("(.*:\\d\\d(?: [AP]M)?) ([A-Z]{3})");

    @Override
    public Optional<Rewriting> rewrite(TextColumn column, ReadOptions options) {
        if (!column.mostly(ZONED.asMatchPredicate())) {
            return Optional.empty();
        }
        Set<String> zones = column.cells()
                .filter(cell -> cell.length() > 3)
                .map(cell -> cell.substring(cell.length() - 3))
                .collect(Collectors.toSet());
        Map<String, ZoneOffset> settled = new TreeMap<>();
        for (String zone : zones) {
            Integer minutes = ZoneNames.offsetMinutes(zone, zones);
            if (minutes != null && ZoneNames.offsetMinutes(zone, Set.of()) == null) {
                settled.put(zone, ZoneOffset.ofTotalSeconds(60 * minutes));
            }
        }
        return settled.entrySet().stream()
                .findFirst()
                .flatMap(zone -> Rewriting.of(
                        column.rewritten(cell -> cell.replace(
                                " " + zone.getKey(), zone.getValue().getId())),
                        zone.getKey() + " is read as UTC" + zone.getValue() + "."));
    }
}
