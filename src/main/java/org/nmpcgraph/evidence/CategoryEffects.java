package org.nmpcgraph.evidence;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * What each value of a category does to an output, beside the average row.
 *
 * @param inPercent whether the effects are, and not in the output's unit
 * @param values the highest first
 */
public record CategoryEffects(Parameter driver, Parameter output, boolean inPercent, List<Value> values) {
    /** One value's effect. Its 90% range takes all values to be about equally common. */
    public record Value(String name, double effect, double low, double high) {}

    /** For each link that reads a category, and whose size is known. */
    public static List<CategoryEffects> allOf(CalibratedModel calibrated) {
        Graph graph = calibrated.model().graph();
        return calibrated.assessment().links().stream()
                .flatMap(link -> IntStream.range(0, link.arrows().size())
                        .boxed()
                        .flatMap(input -> link
                                .arrows()
                                .get(input)
                                .size()
                                .flatMap(size ->
                                        of(graph, graph.get(link.id()).sources().get(input), size))
                                .stream()))
                .toList();
    }

    /** Nothing unless the source of the link is a category. */
    static Optional<CategoryEffects> of(Graph graph, String source, EffectSize size) {
        Map<String, Double> scores = graph.scoresOf(source);
        // The link's size rests on all rows, and each value's effect on its own share of them.
        double reach =
                Errors.rootMeanSquare(Vectors.of(scores.values(), score -> score)) * Math.sqrt(scores.size() - 1.0);
        double margin = reach * (perScore(size.high(), size) - perScore(size.low(), size)) / 2;
        List<Value> values = scores.entrySet().stream()
                .map(score -> {
                    double effect = score.getValue() * perScore(size.value(), size);
                    return new Value(
                            score.getKey(),
                            shown(effect, size),
                            shown(effect - margin, size),
                            shown(effect + margin, size));
                })
                .sorted(Comparator.comparingDouble(value -> -value.effect()))
                .toList();
        return Optional.of(values)
                .filter(some -> !some.isEmpty())
                .map(some -> new CategoryEffects(
                        (Parameter) graph.get(source),
                        (Parameter) graph.get(size.outputId()),
                        size.level().isPresent(),
                        some));
    }

    /** In the output's unit, or in its logarithm. */
    private static double perScore(double effect, EffectSize size) {
        return (size.level().isPresent() ? Math.log1p(effect / size.level().getAsDouble()) : effect)
                / size.step().orElse(1);
    }

    private static double shown(double effect, EffectSize size) {
        return size.level().isPresent() ? 100 * Math.expm1(effect) : effect;
    }

    /** Such as "By Campaign, Units differs from its average: radio +52, flyer +3, none -55." */
    public String inWords() {
        String unit = inPercent ? "%" : (" " + output.unit()).stripTrailing();
        return "By " + Labels.inText(driver) + ", " + Labels.inText(output) + " differs from its average: "
                + values.stream()
                        .map(value -> value.name()
                                + (value.effect() > 0 ? " +" : " ")
                                + Numerals.rounded(value.effect(), 2)
                                + unit)
                        .collect(Collectors.joining(", "))
                + ".";
    }
}
