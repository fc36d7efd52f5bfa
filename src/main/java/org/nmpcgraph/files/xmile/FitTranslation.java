package org.nmpcgraph.files.xmile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.nmpcgraph.forecast.MemberStart;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.simulation.NodeListing;
import org.nmpcgraph.model.simulation.NodeListing.Entry;
import org.nmpcgraph.model.simulation.NodeRole;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.structure.Structure;

/** One fit's copy of the compiled graph: a variable for each node, but for the drivers' nodes, which all fits share. */
final class FitTranslation {
    /** A disturbance that has faded to this share of its size is gone. */
    private static final double NEGLIGIBLE = 1e-4;

    private final Translation whole;
    private final Structure structure;
    private final NodeListing nodes;
    private final Equations equations;
    private final MemberStart fit;
    private final int number;
    private final List<Formula> names = new ArrayList<>();
    private final Map<String, Function<List<Formula>, Formula>> shapes = new HashMap<>();
    private final Map<String, Optional<Formula>> disturbances = new HashMap<>();

    /** Fits are numbered from 1. */
    FitTranslation(Translation whole, MemberStart fit, int number) {
        this.whole = whole;
        this.fit = fit;
        this.number = number;
        structure = whole.structure();
        nodes = whole.nodesOf(fit.member());
        equations = whole.equations();
        for (Entry node : fit.member().withGraph() ? nodes.entries() : List.<Entry>of()) {
            names.add(
                    isShared(node)
                            ? whole.driverNode(names.size())
                            : new Formula.Name(equations.name(labelOf(node) + Translation.suffixOf(node.role()))));
        }
    }

    /** The fit's value of a parameter, in the unit that the user sees. */
    Formula shown(Parameter parameter, Range range) {
        MemberStart.Reading reading = Objects.requireNonNull(fit.readings().get(parameter.id()));
        Formula own = whole.series(whole.nameOf(parameter) + " own patterns fit " + number, reading.ownPatterns());
        if (fit.member().withGraph()) {
            Formula ofGraph = names.get(nodes.valueOf(structure.originOf(parameter.id())));
            own = own.equals(Formula.of(0)) ? ofGraph : ofGraph.plus(own);
        }
        Formula plain = reading.transform().isPlain()
                ? own
                : new Formula.Exponential(own).plus(-reading.transform().offset());
        return plain.times(reading.shownUnit().spread())
                .plus(reading.shownUnit().center())
                .within(range);
    }

    void addEquations() {
        for (int index = 0; index < names.size(); index++) {
            Entry node = nodes.entries().get(index);
            if (!isShared(node)) {
                add(define(node, names.get(index)));
            }
        }
    }

    private boolean isShared(Entry node) {
        return structure.graph().get(node.owner()) instanceof Parameter;
    }

    private Variable define(Entry node, Formula name) {
        return switch (node.operation()) {
            case INTEGRAL -> stock(node, name);
            case SUM -> auxiliary(node, name, Formula.sum(node.inputs(), names::get));
            case FUNCTION -> auxiliary(node, name, call(node));
            case DIFFERENCE -> auxiliary(node, name, difference(node));
            case SIGNAL -> throw new IllegalStateException("Only a driver reads the data, not " + node.owner());
        };
    }

    private Variable auxiliary(Entry node, Formula name, Formula formula) {
        return Variable.aux(name.text(), disturbed(node, formula).within(node.range()), placeOf(node), remarkOn(node))
                .withUnit(unitOf(node));
    }

    private Variable stock(Entry node, Formula level) {
        List<String> inflows = new ArrayList<>(List.of(flow(node, " change", netFlow(node, level))));
        whole.atOrigin().ifPresent(pulse -> {
            Formula gap = stateOf(node, fit.atOrigin()).minus(level);
            inflows.add(flow(node, " reset", pulse.times(gap).over(Formula.Name.STEP)));
        });
        return Variable.stock(level.text(), stateOf(node, fit.atFirstRow()), inflows, placeOf(node), remarkOn(node))
                .withUnit(unitOf(node));
    }

    /** No more than takes the stock to a limit within the step, so that it never winds up. */
    private Formula netFlow(Entry node, Formula level) {
        Formula flow = disturbed(node, Formula.sum(node.inputs(), names::get))
                .times(whole.timing().unit());
        Range range = node.range();
        if (Double.isFinite(range.min())) {
            flow = flow.atLeast(Formula.of(range.min()).minus(level).over(Formula.Name.STEP));
        }
        return Double.isFinite(range.max())
                ? flow.atMost(Formula.of(range.max()).minus(level).over(Formula.Name.STEP))
                : flow;
    }

    /** XMILE has no derivative, so a helper stock remembers the input one step ago. */
    private Formula difference(Entry node) {
        String past = equations.name(labelOf(node) + " past");
        Formula gap = Formula.sum(node.inputs(), names::get).minus(new Formula.Name(past));
        String rate = flow(node, " catching up", gap.over(Formula.Name.STEP));
        add(Variable.stock(past, stateOf(node, fit.atFirstRow()), List.of(rate), node.owner(), ""));
        return new Formula.Name(rate).times(1 / whole.timing().unit());
    }

    private String flow(Entry node, String suffix, Formula formula) {
        return add(Variable.flow(equations.name(labelOf(node) + suffix), formula, node.owner())
                        .withUnit(UnitText.per(unitOf(node), whole.timing().unitName())))
                .text();
    }

    private Formula call(Entry node) {
        return shapes.computeIfAbsent(
                        node.owner(),
                        id -> Shapes.tabulate(fit.member().function(id), id + " fit " + number, equations))
                .apply(node.inputs().stream()
                        .map(input -> names.get(input.entry()))
                        .toList());
    }

    /** Adds what is left of the disturbances at the origin. */
    private Formula disturbed(Entry node, Formula formula) {
        if (!node.takesDisturbances()) {
            return formula;
        }
        return disturbances
                .computeIfAbsent(
                        node.owner(),
                        id -> Optional.ofNullable(fit.disturbances().get(id))
                                .map(FitTranslation::withoutTail)
                                .flatMap(values -> whole.afterOrigin(labelOf(node) + " disturbance", values)))
                .map(formula::plus)
                .orElse(formula);
    }

    private static double[] withoutTail(double[] values) {
        double least = NEGLIGIBLE * Errors.quantile(values, 1);
        return Arrays.stream(values)
                .map(value -> Math.abs(value) < least ? 0 : value)
                .toArray();
    }

    private Formula stateOf(Entry node, Map<String, Double> state) {
        return Formula.of(node.range().clamp(Objects.requireNonNull(state.get(node.owner()))));
    }

    private Formula add(Variable variable) {
        return equations.add(variable.inFit(number));
    }

    private String labelOf(Entry node) {
        return structure.namesOf(node.owner()).stream()
                        .findFirst()
                        .map(whole::nameOf)
                        .orElse(node.owner())
                + " fit " + number;
    }

    /** The parameter whose value the node holds, if any. */
    private Optional<Parameter> parameterOf(Entry node) {
        return structure.namesOf(node.owner()).stream().findFirst().filter(named -> node.role() == NodeRole.VALUE);
    }

    private String placeOf(Entry node) {
        return parameterOf(node).map(Parameter::id).orElse(node.owner());
    }

    private String remarkOn(Entry node) {
        return node.role() == NodeRole.VALUE ? Sentences.of(structure.graph(), node.owner()) : "";
    }

    /** For what was not measured, each fit but the first has an arbitrary unit of its own. */
    private String unitOf(Entry node) {
        return parameterOf(node)
                .filter(parameter -> Optional.ofNullable(fit.readings().get(parameter.id()))
                        .filter(reading -> reading.shownUnit().equals(Scale.IDENTITY)
                                && reading.transform().isPlain())
                        .isPresent())
                .map(parameter -> UnitText.of(parameter.unit()))
                .orElse("");
    }
}
