package org.nmpcgraph.calibration.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Names;

/**
 * The records of a table that a graph can be fitted to.
 *
 * @param notices why the others are left out
 */
public record UsableRecords(Records records, List<String> notices) {
    /** Throws an {@link InputException} if the table has records, and none of them will do. */
    public static UsableRecords of(Graph graph, Table table) {
        Records all = Records.of(graph, table);
        if (!all.areNamed()) {
            return new UsableRecords(all, List.of());
        }
        Map<String, List<String>> namesByFault = new LinkedHashMap<>();
        all.byName()
                .forEach((name, own) -> faultOf(graph, own)
                        .ifPresent(fault -> namesByFault
                                .computeIfAbsent(fault, any -> new ArrayList<>())
                                .add(name)));
        Set<String> faulty =
                namesByFault.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        if (faulty.size() == all.names().size()) {
            throw new InputException("No record of " + Names.quoted(all.column()) + " can be used. "
                    + String.join(" ", namesByFault.keySet()));
        }
        List<String> notices = new ArrayList<>();
        namesByFault.forEach((fault, names) -> notices.add((names.size() == 1 ? "The record " : "The records ")
                + Names.listed(names) + (names.size() == 1 ? " is" : " are") + " left out. " + fault));
        return new UsableRecords(all.only(name -> !faulty.contains(name)), notices);
    }

    private static Optional<String> faultOf(Graph graph, Table record) {
        Bindings bindings = Bindings.of(graph, record);
        int values = graph.outputs().stream()
                .flatMap(output -> bindings.columnOf(output.id()).stream())
                .mapToInt(column -> Errors.count(column.values()))
                .max()
                .orElse(0);
        return bindings.mismatches().stream()
                .filter(mismatch -> mismatch.blocking()
                        || (values == 0 && mismatch.parameter().isOutput()))
                .map(Bindings.Mismatch::message)
                .findFirst()
                .or(() -> Optional.of("Only one row is measured there, and a record needs two.")
                        .filter(any -> values < 2));
    }
}
