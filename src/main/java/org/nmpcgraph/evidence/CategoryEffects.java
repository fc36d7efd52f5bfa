package org.nmpcgraph.evidence;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;

/**
 * What each value of a category does to an output, beside the average row.
 *
 * @param inPercent whether the effects are, and not in the output's unit
 * @param values the highest first
 */
public record CategoryEffects(Parameter driver, Parameter output, boolean inPercent, List<Value> values) {
    /** One value's effect. The 90% range is that of the link's size, which all values share. */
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
        List<Value> values = graph.scoresOf(source).entrySet().stream()
                .map(score -> {
                    double[] effects = DoubleStream.of(size.value(), size.low(), size.high())
                            .map(effect -> scaled(
                                    effect, score.getValue() / size.step().orElse(1), size))
                            .toArray();
                    return new Value(
                            score.getKey(),
                            effects[0],
                            Math.min(effects[1], effects[2]),
                            Math.max(effects[1], effects[2]));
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

    private static double scaled(double effect, double steps, EffectSize size) {
        return size.level().isPresent()
                ? 100 * (Math.pow(1 + effect / size.level().getAsDouble(), steps) - 1)
                : steps * effect;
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
