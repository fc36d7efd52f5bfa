package org.nmpcgraph.files.diagram.drawn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.GraphJson;
import org.nmpcgraph.files.diagram.equation.Key;
import org.nmpcgraph.graph.Position;

/** Gathers what a reader finds in a file. Pages come to lie one below the other. */
public final class Diagram {
    private static final double PAGE_GAP = 120;

    /** No drawing is this large, and the sums of such places stay finite. */
    private static final double FURTHEST = 100_000;

    private final Map<Key, Variable> variables = new LinkedHashMap<>();
    private final List<Arrow> arrows = new ArrayList<>();
    private final Map<Key, Position> places = new HashMap<>();
    private final Map<Remark, Set<String>> remarks = new EnumMap<>(Remark.class);
    private double nextPageTop;

    /** Refuses more than a graph file can hold. */
    public static void requireFits(long components) {
        if (components > GraphJson.MAX_COMPONENTS) {
            throw new InputException(String.format(
                    Locale.ROOT, "The diagram needs more than the limit of %,d components.", GraphJson.MAX_COMPONENTS));
        }
    }

    /** Replaces a variable of the same key. */
    public void add(Variable variable) {
        variables.put(variable.key(), variable);
        requireFits(variables.size());
    }

    public void add(Arrow arrow) {
        arrows.add(arrow);
    }

    /** A variable keeps the first place that it is given. */
    public void addPage(Map<Key, Position> page) {
        Map<Key, Position> fresh = new HashMap<>(page);
        fresh.keySet().removeIf(places::containsKey);
        fresh.values().removeIf(place -> !(place.distanceTo(Position.ORIGIN) < FURTHEST));
        DoubleSummaryStatistics down =
                fresh.values().stream().mapToDouble(Position::y).summaryStatistics();
        double left = fresh.values().stream().mapToDouble(Position::x).min().orElse(0);
        fresh.forEach((key, place) -> places.put(key, place.plus(-left, nextPageTop - down.getMin())));
        nextPageTop += fresh.isEmpty() ? 0 : down.getMax() - down.getMin() + PAGE_GAP;
    }

    public void remark(Remark remark, String subject) {
        remarks.computeIfAbsent(remark, key -> new LinkedHashSet<>()).add(subject);
    }

    public Map<Key, Variable> variables() {
        return Collections.unmodifiableMap(variables);
    }

    public List<Arrow> arrows() {
        return Collections.unmodifiableList(arrows);
    }

    public Optional<Position> placeOf(Key key) {
        return Optional.ofNullable(places.get(key));
    }

    public Map<Remark, Set<String>> remarks() {
        return Collections.unmodifiableMap(remarks);
    }
}
