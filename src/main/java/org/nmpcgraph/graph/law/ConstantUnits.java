package org.nmpcgraph.graph.law;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;

/** The units of the formulas' constants, as they follow from those of the parameters. */
public final class ConstantUnits {
    /** Joins a link's id to the name of one of its constants, in which it cannot occur. */
    private static final String WITHIN = "\n";

    private static final LawExpression TIME = new LawExpression.Symbol(WITHIN);
    private final Map<String, Dimension> dimensions;

    /** Takes a well-formed graph and the unit of time. A measured parameter with no unit lends its name, in brackets. */
    public ConstantUnits(Graph graph, String period) {
        Map<String, Dimension> given = new HashMap<>(Map.of(WITHIN, Dimension.of(period)));
        for (Parameter parameter : graph.parameters()) {
            if (parameter.measured() || !parameter.unit().isBlank()) {
                given.put(
                        parameter.id(),
                        Dimension.of(
                                parameter.unit().isBlank() ? "[" + Labels.nameOf(parameter) + "]" : parameter.unit()));
            }
        }
        dimensions = DimensionSolver.solve(
                graph.components().stream().flatMap(ConstantUnits::equationsOf).toList(), given);
    }

    /** Empty for a plain number, and where the graph leaves it open. */
    public String of(String linkId, String constant) {
        return dimensions
                .getOrDefault(linkId + WITHIN + constant, Dimension.NONE)
                .inWords()
                .replaceAll("\\^[^\\^\n]*" + WITHIN, "^");
    }

    private static Stream<LawExpression> equationsOf(Component component) {
        LawExpression own = new LawExpression.Symbol(component.id());
        Law law = component.law();
        if (law == null) {
            return component.sources().stream()
                    .filter(any -> !ComponentType.of(component).isLearned())
                    .map(source ->
                            new LawExpression.Applied(LawOperation.SUBTRACT, own, new LawExpression.Symbol(source)));
        }
        LawExpression first = new LawExpression.Symbol(component.sources().get(0));
        LawExpression formula = law.expression().replacing(name -> switch (name) {
            case LawExpression.X -> ComponentType.DIFFERENTIAL.matches(component) ? rateOf(first) : first;
            case LawExpression.Y -> new LawExpression.Symbol(component.sources().get(1));
            default -> new LawExpression.Symbol(component.id() + WITHIN + name);
        });
        return Stream.of(new LawExpression.Applied(
                LawOperation.SUBTRACT, ComponentType.INTEGRATIVE.matches(component) ? rateOf(own) : own, formula));
    }

    private static LawExpression rateOf(LawExpression level) {
        return new LawExpression.Applied(LawOperation.DIVIDE, level, TIME);
    }
}
