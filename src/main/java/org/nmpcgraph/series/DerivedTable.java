package org.nmpcgraph.series;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.nmpcgraph.graph.DerivedColumn;

/** A table with a graph's derived columns added, as far as they can be computed. Each may build on those before it. */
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

    private DerivedTable(Table loaded, List<DerivedColumn> recipes) {
        this.loaded = loaded;
        this.recipes = recipes;
        time = loaded.time();
        index = new ColumnIndex(loaded.columns());
        recipes.forEach(this::add);
        table = new Table(time, index.columns());
    }

    static DerivedTable of(Table loaded, List<DerivedColumn> recipes) {
        DerivedTable derived = Optional.ofNullable(LATEST.get())
                .map(SoftReference::get)
                .filter(latest -> latest.recipes.equals(recipes) && latest.loaded.equals(loaded))
                .orElseGet(() -> new DerivedTable(loaded, recipes));
        LATEST.set(new SoftReference<>(derived));
        return derived;
    }

    Table table() {
        return table;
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
