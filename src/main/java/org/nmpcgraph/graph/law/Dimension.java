package org.nmpcgraph.graph.law;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nmpcgraph.graph.words.Numerals;

/** A unit as a product of powers of simpler ones. */
public record Dimension(Map<Base, Double> powers) {
    public static final Dimension NONE = new Dimension(Map.of());

    /** A unit that is not taken apart, raised to a learned exponent unless that is empty. */
    public record Base(String name, String exponent) {}

    public Dimension {
        Map<Base, Double> left = new LinkedHashMap<>(powers);
        left.values().removeIf(power -> Math.abs(power) < 1e-9);
        powers = Collections.unmodifiableMap(left);
    }

    /** Reads "mg/L" as a quotient, so that its parts can cancel. */
    public static Dimension of(String unit) {
        Dimension whole = NONE;
        String[] parts = unit.matches(".*[(\\[].*") ? new String[] {unit} : unit.split("/", -1);
        for (int index = 0; index < parts.length; index++) {
            if (!parts[index].strip().matches("1?")) {
                whole = whole.times(new Dimension(Map.of(new Base(parts[index].strip(), ""), index == 0 ? 1.0 : -1.0)));
            }
        }
        return whole;
    }

    Dimension times(Dimension other) {
        Map<Base, Double> product = new LinkedHashMap<>(powers);
        other.powers.forEach((base, power) -> product.merge(base, power, Double::sum));
        return new Dimension(product);
    }

    Dimension over(Dimension other) {
        return times(other.toThe(-1));
    }

    Dimension toThe(double exponent) {
        Map<Base, Double> raised = new LinkedHashMap<>(powers);
        raised.replaceAll((base, power) -> power * exponent);
        return new Dimension(raised);
    }

    /** With one learned exponent in place of another. Nothing unless all its parts have the first. */
    Optional<Dimension> withExponent(String before, String after) {
        Map<Base, Double> changed = new LinkedHashMap<>();
        powers.forEach((base, power) -> changed.put(new Base(base.name(), after), power));
        return Optional.of(new Dimension(changed))
                .filter(any -> powers.keySet().stream()
                        .allMatch(base -> base.exponent().equals(before)));
    }

    /** Such as "mg per L per day"; empty for a plain number. */
    public String inWords() {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        powers.forEach((base, power) -> (power > 0 ? above : below)
                .add(base.name()
                        + (base.exponent().isEmpty() ? "" : "^" + base.exponent())
                        + (Math.abs(power) == 1 ? "" : "^" + Numerals.rounded(Math.abs(power), 3))));
        below.add(0, String.join("·", above));
        return String.join(" per ", below).strip();
    }
}
