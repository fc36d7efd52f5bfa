package org.nmpcgraph.files.xmile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nmpcgraph.forecast.MemberStart;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.simulation.NodeListing;
import org.nmpcgraph.model.simulation.NodeListing.Entry;
import org.nmpcgraph.model.simulation.NodeRole;
import org.nmpcgraph.model.simulation.Signal;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.BoundData;

/** A model as equations: the drivers, a copy of the graph for each fit, and each parameter as the pool of its copies. */
final class Translation {
    /** How many rows ahead a differential coupling looks. Enough for a tool that computes in single precision. */
    private static final double INSTANT = 0x1p-8;

    private final Equations equations = new Equations();
    private final Structure structure;
    private final NodeListing nodes;
    private final Timing timing;
    private final Drivers drivers;
    private final Map<String, String> parameterNames = new LinkedHashMap<>();
    private final Map<Integer, Formula> driverNodes = new HashMap<>();
    private final Optional<Formula> usesMeasurements;
    private final Optional<Formula> atOrigin;

    /** Takes the origin's row if a forecast starts there. */
    Translation(Model model, BoundData data, Timing timing, List<MemberStart> fits, OptionalInt origin) {
        structure = new Structure(model.graph());
        nodes = nodesOf(model.lead());
        this.timing = timing;
        drivers = new Drivers(data, timing, equations);
        Graph graph = structure.graph();
        equations.add(Variable.aux(
                        equations.name(Formula.Name.STEP.text()),
                        Formula.of(timing.dt()),
                        "",
                        "Must equal the simulation's DT, which not every tool lets an equation read.")
                .withUnit(timing.unitName()));
        // The user's names are claimed first, so that they stay as they are.
        graph.parameters()
                .forEach(parameter -> parameterNames.put(parameter.id(), equations.name(Labels.nameOf(parameter))));
        for (Parameter driver : Scenario.driversOf(graph)) {
            Formula values = drivers.read(new Signal(driver, false, Delay.NONE), nameOf(driver));
            add(driver, values.within(structure.rangeOf(driver.id())), "A driver.");
        }
        usesMeasurements = origin.stream().mapToObj(row -> measurementSwitch()).findFirst();
        boolean hasStocks = structure.variables().stream()
                .anyMatch(id -> structure.stock(id).isPresent());
        atOrigin = usesMeasurements
                .filter(chosen -> hasStocks)
                .map(chosen -> chosen.times(originPulse(origin.orElseThrow())));
        List<FitTranslation> copies = IntStream.range(0, fits.size())
                .mapToObj(index -> new FitTranslation(this, fits.get(index), index + 1))
                .toList();
        for (Parameter parameter : graph.parameters()) {
            if (!parameter.isDriver()) {
                List<Integer> giving = IntStream.range(0, fits.size())
                        .filter(fit -> fits.get(fit).readings().containsKey(parameter.id()))
                        .boxed()
                        .toList();
                Pool pool = model.poolFor(
                        structure,
                        structure.originOf(parameter.id()),
                        giving.stream().map(fit -> fits.get(fit).member()).toList());
                List<Formula> shown = giving.stream()
                        .map(fit -> copies.get(fit).shown(parameter, model.rangeOf(structure, parameter.id())))
                        .toList();
                Formula pooled = new Pooling(pool, equations).of(shown, nameOf(parameter), parameter.id());
                add(parameter, pooled, "The weighted mean of the fits.");
            }
        }
        copies.forEach(FitTranslation::addEquations);
    }

    Equations equations() {
        return equations;
    }

    Structure structure() {
        return structure;
    }

    /** All fits with a graph have the same nodes, in the same order. Only their ranges may differ. */
    NodeListing nodesOf(Member member) {
        return member.withGraph()
                ? NodeListing.of(
                        structure, member.scaling(), INSTANT * member.scaling().timeStep())
                : nodes;
    }

    /** A value a row, as a table over TIME. */
    Formula series(String name, double[] values) {
        return drivers.series(name, values, Between.LINEAR);
    }

    Timing timing() {
        return timing;
    }

    String nameOf(Parameter parameter) {
        return Objects.requireNonNull(parameterNames.get(parameter.id()));
    }

    /** One during the step in which the stocks take the state that the measurements point to. */
    Optional<Formula> atOrigin() {
        return atOrigin;
    }

    /** A series that is 0 up to the origin, as a table over TIME. Nothing if it stays 0, or if nothing is forecast. */
    Optional<Formula> afterOrigin(String name, double[] values) {
        return usesMeasurements
                .filter(chosen -> Arrays.stream(values).anyMatch(value -> value != 0))
                .map(chosen -> chosen.times(drivers.series(name, values, Between.PRECEDING)));
    }

    static String suffixOf(NodeRole role) {
        return switch (role) {
            case VALUE -> "";
            case AHEAD -> " ahead";
            case CHANGE -> " slope";
            case RATE -> " rate";
        };
    }

    /** The variable for a node that belongs to a driver, which is the same in every fit. */
    Formula driverNode(int index) {
        Formula name = driverNodes.get(index);
        if (name == null) {
            name = defineDriverNode(nodes.entries().get(index));
            driverNodes.put(index, name);
        }
        return name;
    }

    private Formula defineDriverNode(Entry node) {
        String label = nameOf((Parameter) structure.graph().get(node.owner()));
        Optional<Signal> signal = node.signal();
        boolean delayed =
                signal.filter(read -> !read.delay().equals(Delay.NONE)).isPresent();
        if (node.role() == NodeRole.VALUE && !delayed) {
            return new Formula.Name(label);
        }
        String name = equations.name(label + (delayed ? " delayed" : "") + suffixOf(node.role()));
        Formula formula = signal.map(read -> drivers.read(read, name))
                .orElseGet(() -> Formula.sum(node.inputs(), this::driverNode));
        return equations.add(Variable.aux(name, formula.within(node.range()), node.owner(), ""));
    }

    private void add(Parameter parameter, Formula formula, String remark) {
        String title = Labels.nameOf(parameter) + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")");
        equations.add(
                Variable.aux(nameOf(parameter), formula, parameter.id(), title + ". " + remark + " " + parameter.note())
                        .withUnit(UnitText.of(parameter.unit())));
    }

    private Formula measurementSwitch() {
        return equations.add(
                Variable.aux(
                        equations.name("use measurements"),
                        Formula.of(1),
                        "",
                        "1 starts the forecast from the state that the measurements point to; 0 lets the model run on freely."));
    }

    private Formula originPulse(int row) {
        return equations.add(Variable.aux(
                equations.name("at origin"), new Formula.During(timing.rows()[row]), "", "The forecast starts here."));
    }
}
