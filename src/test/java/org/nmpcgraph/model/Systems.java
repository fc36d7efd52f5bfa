package org.nmpcgraph.model;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.series.Table;

/** Small systems whose truth is known. */
public final class Systems {
    private Systems() {}

    /** A signal that wanders between about -2 and 2 and does not repeat. */
    public static DoubleUnaryOperator wander(double phase) {
        return time -> Math.sin(0.21 * time + phase)
                + 0.7 * Math.sin(0.053 * time + 3 * phase)
                + 0.4 * Math.sin(0.67 * time + 5 * phase);
    }

    /** Inflow fills Level, which drains. */
    public static Graph storeGraph() {
        return new Sketch()
                .driver("Inflow")
                .follows("in", "Inflow")
                .follows("out", "Level")
                .summator("net", "in", "-out")
                .buildsUp("fill", "net")
                .measured("Level", "fill")
                .graph();
    }

    /** The inflow saturates, and the drain bends upwards. */
    public static Equations store() {
        return new Equations(storeGraph())
                .driver("Inflow", wander(1))
                .curve("in", inflow -> 0.4 * Math.tanh(inflow))
                .curve("out", level -> 0.25 * (Math.exp(0.6 * level) - 1));
    }

    /** Force moves Position by way of a Speed that is not measured. */
    public static Equations spring() {
        Graph graph = new Sketch()
                .driver("Force")
                .follows("push", "Force")
                .follows("pull", "Position")
                .follows("friction", "Speed")
                .summator("net", "push", "-pull", "-friction")
                .buildsUp("momentum", "net")
                .latent("Speed", "momentum")
                .buildsUp("travel", "Speed")
                .measured("Position", "travel")
                .graph();
        return new Equations(graph)
                .driver("Force", wander(2))
                .curve("push", force -> 0.1 * force)
                .curve("pull", position -> 0.1 * position + 0.01 * position * position * position)
                .curve("friction", speed -> 0.15 * speed);
    }

    /** Price and Demand settle each other at once, with a loop gain of -4. */
    public static Equations market() {
        Graph graph = new Sketch()
                .driver("Income")
                .modulator("buying", "Income", "-Price")
                .measured("Demand", "buying")
                .follows("pricing", "Demand")
                .measured("Price", "pricing")
                .graph();
        return new Equations(graph)
                .driver("Income", wander(3))
                .surface("buying", (income, price) -> income - 2 * price)
                .curve("pricing", demand -> 2 * demand);
    }

    /** Investment reacts to the change of Orders. */
    public static Equations accelerator() {
        Graph graph = new Sketch()
                .driver("Orders")
                .reacts("expansion", "Orders")
                .measured("Investment", "expansion")
                .graph();
        return new Equations(graph)
                .driver("Orders", wander(4))
                .curve("expansion", change -> change + 0.5 * Math.tanh(2 * change));
    }

    /** The table with one column's values changed row by row. */
    public static Table changed(Table table, String name, DoubleBinaryOperator ofRowAndValue) {
        return new Table(
                table.time(),
                table.columns().stream()
                        .map(column -> !column.name().equals(name)
                                ? column
                                : column.withValues(IntStream.range(0, table.rowCount())
                                        .mapToDouble(row -> ofRowAndValue.applyAsDouble(row, column.values()[row]))
                                        .toArray()))
                        .toList());
    }
}
