package org.nmpcgraph.graph.edit;

import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Variant;

/** What can be put on the canvas, in the palette's words. */
public enum Stencil {
    MEASURED(ComponentType.PARAMETER, "Measured", "A quantity that you have data for."),
    LATENT(ComponentType.PARAMETER, "Latent", "A quantity that matters but is not measured."),
    INTEGRATIVE(ComponentType.INTEGRATIVE, "Builds up", "The higher the cause, the faster the effect grows."),
    SYNCHRONOUS(ComponentType.SYNCHRONOUS, "Follows", "The higher the cause, the higher the effect."),
    DIFFERENTIAL(ComponentType.DIFFERENTIAL, "Reacts to change", "The faster the cause grows, the higher the effect."),
    SUMMATOR(ComponentType.SUMMATOR, "Summator", "Adds up influences that act independently."),
    MODULATOR(ComponentType.MODULATOR, "Modulator", "Joins two influences of which each conditions the other.");

    private final ComponentType type;
    private final String title;
    private final String explanation;

    Stencil(ComponentType type, String title, String explanation) {
        this.type = type;
        this.title = title;
        this.explanation = explanation;
    }

    public static Stencil of(Coupling.Kind kind) {
        return switch (kind) {
            case INTEGRATIVE -> INTEGRATIVE;
            case SYNCHRONOUS -> SYNCHRONOUS;
            case DIFFERENTIAL -> DIFFERENTIAL;
        };
    }

    public static Stencil of(Operator.Kind kind) {
        return kind == Operator.Kind.SUMMATOR ? SUMMATOR : MODULATOR;
    }

    public ComponentType type() {
        return type;
    }

    public String title() {
        return title;
    }

    public String explanation() {
        return explanation;
    }

    /** An unlinked component whose id and name are free in the graph. */
    public Component newFor(Graph graph) {
        return switch (this) {
            case MEASURED, LATENT ->
                Parameter.of(Ids.fresh(Parameter.class, graph), UnusedNames.unused(graph, "Parameter"))
                        .withMeasured(this == MEASURED);
            case INTEGRATIVE -> coupling(graph, Coupling.Kind.INTEGRATIVE);
            case SYNCHRONOUS -> coupling(graph, Coupling.Kind.SYNCHRONOUS);
            case DIFFERENTIAL -> coupling(graph, Coupling.Kind.DIFFERENTIAL);
            case SUMMATOR -> Operator.of(Ids.fresh(Operator.class, graph), Operator.Kind.SUMMATOR);
            case MODULATOR -> Operator.of(Ids.fresh(Operator.class, graph), Operator.Kind.MODULATOR);
        };
    }

    private static Coupling coupling(Graph graph, Coupling.Kind kind) {
        return Coupling.of(Ids.fresh(Coupling.class, graph), kind, Variant.PLUS_PLUS, null);
    }
}
