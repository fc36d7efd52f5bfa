package org.nmpcgraph.graph;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the user has told the search for a better graph. None of it changes a calibration.
 *
 * @param locked the ids of the components that the search may neither change nor remove
 * @param columns by name
 */
public record Steering(Set<String> locked, Map<String, ColumnUse> columns, List<Refusal> refusals) {
    public static final Steering NONE = new Steering(Set.of(), Map.of(), List.of());

    /** What may be done with a column. */
    public enum ColumnUse {
        /** Nothing has been said, and its future is taken as known. */
        OPEN,
        /** Its future will be known. */
        KNOWN,
        /** Its future will not be known, so it is judged by forecasts that do not know it either. */
        UNKNOWN,
        /** It is not to become a cause of anything. */
        BARRED
    }

    /**
     * An idea that is not to be suggested again, in any form.
     *
     * @param kind of the edit, as a search's results name it
     * @param subjects the causes and then the effect: a driver by its column, and any other parameter by its id
     * @param sentence as it was suggested
     */
    public record Refusal(String kind, List<String> subjects, String sentence) {
        public Refusal {
            subjects = List.copyOf(subjects);
        }
    }

    public Steering {
        locked = Set.copyOf(locked);
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
        refusals = List.copyOf(refusals);
    }

    public ColumnUse useOf(String column) {
        return columns.getOrDefault(column, ColumnUse.OPEN);
    }

    public boolean refuses(Refusal idea) {
        return refusals.stream().anyMatch(own -> own.kind.equals(idea.kind) && own.subjects.equals(idea.subjects));
    }

    public Steering withLock(String id, boolean isLocked) {
        return new Steering(
                Stream.concat(locked.stream(), Stream.of(id))
                        .filter(own -> isLocked || !own.equals(id))
                        .collect(Collectors.toSet()),
                columns,
                refusals);
    }

    public Steering with(String column, ColumnUse use) {
        Map<String, ColumnUse> changed = new TreeMap<>(columns);
        changed.put(column, use);
        changed.values().removeIf(ColumnUse.OPEN::equals);
        return new Steering(locked, changed, refusals);
    }

    public Steering with(Refusal refusal) {
        return new Steering(
                locked,
                columns,
                Stream.concat(refusals.stream(), Stream.of(refusal)).distinct().toList());
    }

    public Steering without(Refusal refusal) {
        return new Steering(
                locked,
                columns,
                refusals.stream().filter(own -> !own.equals(refusal)).toList());
    }

    /** A lock goes with its component, or a later one with the same id would inherit it. */
    Steering within(Set<String> ids) {
        return ids.containsAll(locked)
                ? this
                : new Steering(locked.stream().filter(ids::contains).collect(Collectors.toSet()), columns, refusals);
    }
}
