package org.nmpcgraph.files.equations;

import java.util.List;
import java.util.stream.Stream;

/**
 * One member's copy of the graph. Its equations read the series, its unknowns, and the equations before them.
 *
 * @param number from 1
 */
public record Fit(int number, List<Unknown> unknowns, List<Equation> equations) {
    public Fit {
        unknowns = List.copyOf(unknowns);
        equations = List.copyOf(equations);
    }

    /** Those of the equations, and then those of the unknowns. */
    public Stream<Formula> formulas() {
        return Stream.concat(equations.stream(), unknowns.stream().map(Unknown::equation))
                .map(Equation::formula);
    }

    public boolean has(Unknown.Kind kind) {
        return unknowns.stream().anyMatch(unknown -> unknown.kind() == kind);
    }
}
