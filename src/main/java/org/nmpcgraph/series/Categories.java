package org.nmpcgraph.series;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.series.spelling.Names;

/** A table's categories and events on its own rows, and the numbers that a graph reads them as. */
public final class Categories {
    private final Map<String, List<String>> byName = new LinkedHashMap<>();

    public Categories(Table table) {
        Map<String, List<TextSeries>> alike = table.texts().stream()
                .collect(Collectors.groupingBy(
                        series -> Names.key(series.name()), LinkedHashMap::new, Collectors.toList()));
        for (List<TextSeries> parts : alike.values()) {
            String[] byRow = new String[table.rowCount()];
            Arrays.fill(byRow, "");
            parts.forEach(part -> part.writeInto(byRow, table.time()));
            // A scenario gives the numbers directly.
            if (table.column(parts.get(0).name())
                    .filter(given -> !given.isEmpty())
                    .isEmpty()) {
                byName.put(parts.get(0).name(), List.of(byRow));
            }
        }
    }

    /** The names of those that need a score for each value. Events with no names are simply 1 or 0. */
    public List<String> names() {
        return byName.keySet().stream().filter(name -> !isSwitch(name)).toList();
    }

    /** One a row; empty where it is missing. */
    public List<String> textsOf(String name) {
        return byName.getOrDefault(name, List.of());
    }

    /** Takes a graph's scores. Until there are any, the values are numbered. */
    List<Column> columns(Map<String, Map<String, Double>> scores) {
        return byName.keySet().stream()
                .map(name -> {
                    Map<String, Double> own = scoresOf(name, scores);
                    return new Column(
                            name,
                            "",
                            textsOf(name).stream()
                                    .mapToDouble(text -> text.isEmpty() ? Double.NaN : own.getOrDefault(text, 0.0))
                                    .toArray());
                })
                .toList();
    }

    /** Names the values that have no score. */
    Optional<String> notice(String name, Map<String, Map<String, Double>> scores) {
        Map<String, Double> own = scoresOf(name, scores);
        List<String> unseen =
                valuesOf(name).filter(value -> !own.containsKey(value)).toList();
        return Optional.of(unseen)
                .filter(some -> !some.isEmpty())
                .map(some -> Names.quoted(name) + " has values that were never seen, and that get no effect: "
                        + Names.listed(some) + ".");
    }

    private Map<String, Double> scoresOf(String name, Map<String, Map<String, Double>> scores) {
        Map<String, Double> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        if (isSwitch(name)) {
            own.putAll(Map.of(TextSeries.NOTHING, 0.0, TextSeries.HAPPENS, 1.0));
        }
        scores.forEach((known, values) -> own.putAll(
                Names.key(Names.withoutUnit(known)).equals(Names.key(Names.withoutUnit(name))) ? values : Map.of()));
        if (own.isEmpty()) {
            valuesOf(name).sorted().forEach(value -> own.putIfAbsent(value, (double) own.size()));
        }
        return own;
    }

    private boolean isSwitch(String name) {
        return valuesOf(name).allMatch(Set.of(TextSeries.NOTHING, TextSeries.HAPPENS)::contains);
    }

    private Stream<String> valuesOf(String name) {
        return textsOf(name).stream().distinct().filter(text -> !text.isEmpty());
    }
}
