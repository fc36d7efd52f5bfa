package org.nmpcgraph.files.reading;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TextSeries;
import org.nmpcgraph.series.spelling.Names;

/** The columns of a table that a graph reads, itself or through a derived column. */
public final class UsedColumns {
    private UsedColumns() {}

    public static List<Column> of(Graph graph, Table table) {
        Bindings bindings = Bindings.of(graph, table);
        Set<String> sources = graph.derivedColumns().stream()
                .map(derived -> keyOf(derived.source()))
                .collect(Collectors.toSet());
        Stream<Column> ofTexts = table.texts().stream()
                .map(TextSeries::name)
                .filter(name -> table.column(name).isEmpty())
                .distinct()
                .flatMap(name -> bindings.table().column(name).stream());
        return Stream.concat(table.columns().stream(), ofTexts)
                .filter(column -> !bindings.parametersOf(column).isEmpty() || sources.contains(keyOf(column.name())))
                .toList();
    }

    private static String keyOf(String name) {
        return Names.key(Names.withoutUnit(name));
    }
}
