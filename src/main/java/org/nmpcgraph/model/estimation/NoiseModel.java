package org.nmpcgraph.model.estimation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The sizes of all that a graph leaves out, as standard deviations in standard scores and usual steps.
 *
 * @param start how far a record's first state may be from the fitted one, in spreads of that state
 */
public record NoiseModel(Map<Noise.Source, Double> sizes, double start) {
    public static final NoiseModel NONE = new NoiseModel(Map.of(), 0);

    public NoiseModel {
        sizes = Collections.unmodifiableMap(new LinkedHashMap<>(sizes));
    }

    /** 0 where there is none. */
    public double of(Noise kind, String id) {
        return sizes.getOrDefault(kind.at(id), 0.0);
    }

    /** Where both know a source, the other's size counts. */
    public NoiseModel joinedWith(NoiseModel other) {
        Map<Noise.Source, Double> all = new LinkedHashMap<>(sizes);
        all.putAll(other.sizes);
        return new NoiseModel(all, other.start);
    }
}
