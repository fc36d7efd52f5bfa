package org.nmpcgraph.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.series.spelling.Names;

/** Finds columns by name: exactly, else regardless of case, spaces and accents, else regardless of a unit too. */
final class ColumnIndex {
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, List<Column>> byKey = new HashMap<>();
    private final Map<String, List<Column>> byKeyWithoutUnit = new HashMap<>();

    ColumnIndex(List<Column> columns) {
        columns.forEach(this::add);
    }

    void add(Column column) {
        columns.add(column);
        byKey.computeIfAbsent(Names.key(column.name()), key -> new ArrayList<>())
                .add(column);
        byKeyWithoutUnit
                .computeIfAbsent(Names.key(Names.withoutUnit(column.name())), key -> new ArrayList<>())
                .add(column);
    }

    List<Column> columns() {
        return List.copyOf(columns);
    }

    /** The best matches. More than one means that the name does not settle which is meant. */
    List<Column> matching(String name) {
        String key = Names.key(name);
        List<Column> alike = byKey.getOrDefault(key, byKeyWithoutUnit.getOrDefault(key, List.of()));
        List<Column> exact =
                alike.stream().filter(column -> column.name().equals(name)).toList();
        return exact.isEmpty() ? alike : exact;
    }

    /** Says, to end a sentence, why the name finds no single column. */
    String whyNotFound(String name) {
        List<Column> matches = matching(name);
        return matches.isEmpty()
                ? "the data have no column “" + name + "”. They have " + listed(columns) + "."
                : "“" + name + "” could be any of the columns " + listed(matches) + ".";
    }

    private static String listed(List<Column> columns) {
        return Names.listed(columns.stream().map(Column::name).toList());
    }
}
