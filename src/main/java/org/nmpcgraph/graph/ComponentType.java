package org.nmpcgraph.graph;

/** The paper's six types of component. */
public enum ComponentType {
    PARAMETER("parameter"),
    INTEGRATIVE("integrative coupling"),
    SYNCHRONOUS("synchronous coupling"),
    DIFFERENTIAL("differential coupling"),
    SUMMATOR("summator"),
    MODULATOR("modulator");

    private final String noun;

    ComponentType(String noun) {
        this.noun = noun;
    }

    public static ComponentType of(Component component) {
        if (component instanceof Coupling coupling) {
            return of(coupling.kind());
        }
        if (component instanceof Operator operator) {
            return operator.kind() == Operator.Kind.SUMMATOR ? SUMMATOR : MODULATOR;
        }
        return PARAMETER;
    }

    public static ComponentType of(Coupling.Kind kind) {
        return switch (kind) {
            case INTEGRATIVE -> INTEGRATIVE;
            case SYNCHRONOUS -> SYNCHRONOUS;
            case DIFFERENTIAL -> DIFFERENTIAL;
        };
    }

    /** The name in running text. */
    public String noun() {
        return noun;
    }

    public boolean matches(Component component) {
        return of(component) == this;
    }

    /** Whether calibration learns a function for it. */
    public boolean isLearned() {
        return this != PARAMETER && this != SUMMATOR;
    }

    /** Whether its output depends on the past, and not only on its inputs at that instant. */
    public boolean hasMemory() {
        return this == INTEGRATIVE || this == DIFFERENTIAL;
    }
}
