package org.nmpcgraph.series;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.spelling.Names;

/** A table with its categories and a graph's derived columns added, as far as they can be computed. Each may build on those before it. */
final class DerivedTable {
    /** The window binds again after every edit of the graph, and must not compute long columns each time. */
    private static final AtomicReference<SoftReference<DerivedTable>> LATEST = new AtomicReference<>();

    private final Table loaded;
    private final List<DerivedColumn> recipes;
    private final Table table;
    private final TimeAxis time;
    private final ColumnIndex index;
    private final Map<String, String> faults = new HashMap<>();
    private final Map<String, String> origins = new HashMap<>();

    private final Map<String, Map<String, Double>> scores;
    private final Categories categories;

    private DerivedTable(Table loaded, Graph graph) {
        this.loaded = loaded;
        recipes = graph.derivedColumns();
        scores = graph.categoryScores();
        time = loaded.time();
        categories = new Categories(loaded);
        List<Column> scored = categories.columns(scores);
        index = new ColumnIndex(loaded.columns().stream()
                .filter(column ->
                        scored.stream().noneMatch(category -> category.name().equals(column.name())))
                .toList());
        scored.forEach(index::add);
        recipes.forEach(this::add);
        table = new Table(time, index.columns());
    }

    static DerivedTable of(Table loaded, Graph graph) {
        DerivedTable derived = Optional.ofNullable(LATEST.get())
                .map(SoftReference::get)
                .filter(latest -> latest.recipes.equals(graph.derivedColumns())
                        && latest.scores.equals(graph.categoryScores())
                        && latest.loaded.equals(loaded))
                .orElseGet(() -> new DerivedTable(loaded, graph));
        LATEST.set(new SoftReference<>(derived));
        return derived;
    }

    Table table() {
        return table;
    }

    Categories categories() {
        return categories;
    }

    /** Says, to end a sentence, why a name finds no single column. */
    String whyNotFound(String name) {
        Records records = loaded.records();
        boolean isInRecords =
                records.areNamed() && records.tables().get(0).column(name).isPresent();
        return isInRecords
                ? "the data hold a record for each " + Names.quoted(records.column())
                        + ". Choose one of them (--record)."
                : index.whyNotFound(name);
    }

    ColumnIndex index() {
        return index;
    }

    /** Says, to end a sentence, why the derived column of this name could not be computed. */
    Optional<String> faultOf(String name) {
        return Optional.ofNullable(faults.get(name));
    }

    /** The name of the loaded column from which this one comes in the end. */
    String originOf(Column column) {
        return origins.getOrDefault(column.name(), column.name());
    }

    private void add(DerivedColumn recipe) {
        // A scenario file may give the derived values directly.
        if (index.matching(recipe.name()).stream()
                .anyMatch(column -> column.name().equals(recipe.name()))) {
            return;
        }
        List<Column> sources = index.matching(recipe.source());
        if (recipe.kind().isOfTime() && recipe.kind() != DerivedColumn.Kind.TIME && !time.isCalendar()) {
            fail(recipe, "the times are plain numbers, and a season, weekday or time of day needs dates.");
        } else if (recipe.kind().isOfTime()) {
            index.add(Derivation.compute(recipe, new Column("", "", new double[0]), time));
        } else if (recipe.rows() < 1 && recipe.kind() != DerivedColumn.Kind.LOGARITHM) {
            fail(recipe, "it must look back at least one row.");
        } else if (sources.size() != 1) {
            fail(recipe, index.whyNotFound(recipe.source()));
        } else {
            origins.put(recipe.name(), originOf(sources.get(0)));
            index.add(Derivation.compute(recipe, sources.get(0), time));
        }
    }

    private void fail(DerivedColumn recipe, String reason) {
        faults.put(recipe.name(), "“" + recipe.name() + "” cannot be computed, because " + reason);
    }
}
