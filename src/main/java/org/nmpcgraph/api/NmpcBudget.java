package org.nmpcgraph.api;

import java.util.List;
import java.util.OptionalDouble;
import org.nmpcgraph.forecast.question.Budget;
import org.nmpcgraph.forecast.question.ParameterChoice;
import org.nmpcgraph.graph.Graph;

/** A sum to split among drivers so that a parameter's total is greatest. Each {@code with} method returns a changed copy. */
public final class NmpcBudget {
    private final Budget byName;

    private NmpcBudget(Budget byName) {
        this.byName = byName;
    }

    /** The sum is as planned, and each driver stays within what the data have seen. */
    public static NmpcBudget maximizing(String parameter, String... among) {
        return new NmpcBudget(new Budget(parameter, List.of(among), OptionalDouble.empty(), false));
    }

    /** The drivers' sum over the forecast's rows. */
    public NmpcBudget withAmount(double amount) {
        return new NmpcBudget(new Budget(
                byName.parameterId(), byName.driverIds(), OptionalDouble.of(amount), byName.beyondTheData()));
    }

    public NmpcBudget withValuesBeyondTheData() {
        return new NmpcBudget(new Budget(byName.parameterId(), byName.driverIds(), byName.amount(), true));
    }

    Budget in(Graph graph) {
        return new Budget(
                ParameterChoice.forecastIn(graph, byName.parameterId()).id(),
                byName.driverIds().stream()
                        .map(name -> ParameterChoice.driverIn(graph, name).id())
                        .toList(),
                byName.amount(),
                byName.beyondTheData());
    }
}
