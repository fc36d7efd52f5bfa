package org.nmpcgraph.files.xmile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Identifiers;
import org.nmpcgraph.graph.Digraph;

/** The variables and tables of an XMILE model while it is put together. */
final class Equations {
    private final Identifiers identifiers;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Lookup> lookups = new ArrayList<>();

    Equations(Identifiers identifiers) {
        this.identifiers = identifiers;
    }

    /** Reserves a name as like the wish as the language allows. */
    String name(String wish) {
        return identifiers.claim(wish);
    }

    Formula add(Variable variable) {
        variables.add(variable);
        return new Formula.Name(variable.name());
    }

    Lookup lookup(String name, double[] inputs, double[] outputs) {
        Lookup lookup = new Lookup(name, inputs, outputs);
        lookups.add(lookup);
        return lookup;
    }

    List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    List<Lookup> lookups() {
        return Collections.unmodifiableList(lookups);
    }

    /** All but the stocks, each after what it reads. */
    List<Variable> inOrder() {
        Map<String, Variable> byName = new LinkedHashMap<>();
        variables.stream()
                .filter(variable -> variable.kind() != Variable.Kind.STOCK)
                .forEach(variable -> byName.put(variable.name(), variable));
        return Digraph.stronglyConnected(
                        List.copyOf(byName.keySet()),
                        name -> Objects.requireNonNull(byName.get(name))
                                .formula()
                                .names()
                                .toList())
                .stream()
                .flatMap(List::stream)
                .map(byName::get)
                .toList();
    }
}
