package org.nmpcgraph.forecast.question;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is saved with a graph of the questions about totals, events, budgets and issued forecasts.
 *
 * @param summed the part of a forecast that totals are taken over
 */
public record Decisions(Period summed, Optional<Period> event, Optional<Budget> budget, List<IssuedForecast> issued) {
    public static final Decisions NONE = new Decisions(Period.ALL, Optional.empty(), Optional.empty(), List.of());

    public Decisions {
        issued = List.copyOf(issued);
    }

    /** Whether any of them is answered from the measurements, model or not. */
    public boolean needData() {
        return event.isPresent() || !issued.isEmpty();
    }

    public Decisions summing(Period period) {
        return new Decisions(period, event, budget, issued);
    }

    public Decisions withEvent(Optional<Period> newEvent) {
        return new Decisions(summed, newEvent, budget, issued);
    }

    public Decisions withBudget(Optional<Budget> newBudget) {
        return new Decisions(summed, event, newBudget, issued);
    }

    public Decisions issuing(IssuedForecast forecast) {
        return new Decisions(
                summed,
                event,
                budget,
                Stream.concat(issued.stream(), Stream.of(forecast)).distinct().toList());
    }

    public Decisions withdrawing(IssuedForecast forecast) {
        return new Decisions(
                summed,
                event,
                budget,
                issued.stream().filter(own -> !own.equals(forecast)).toList());
    }
}
