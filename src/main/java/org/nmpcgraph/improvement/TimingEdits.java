package org.nmpcgraph.improvement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Inputs;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.improvement.Change.Kind;

/** The edits that change when a driver, which the graph has, acts on one output. */
record TimingEdits(Equation equation, Parameter cause, SearchRows rows) {
    /** All of the cause's links move alike. A modulator cannot wait, so it gets a straight link in front that does. */
    Stream<Edit> delays(CauseScreen screen) {
        if (!cause.isDriver()) {
            return Stream.empty();
        }
        int hint = leadIn(screen).lag();
        int present = links().stream().mapToInt(TimingEdits::delayOf).min().orElse(0);
        return IntStream.of(present + 1, present + 2, present - 1, hint, hint - 1)
                .filter(delay -> delay >= 0 && delay != present)
                .distinct()
                .mapToObj(delay -> new Edit(
                        Kind.DELAY,
                        List.of(cause, equation.output()),
                        about() + Edit.VARIANT + (delay - present),
                        name() + " acts on " + equation.name() + when(delay) + ".",
                        delayed(delay, delay - present)));
    }

    private static int delayOf(Coupling link) {
        return link.delay() instanceof Delay.Given given ? (int) Math.round(given.rows()) : 0;
    }

    static Delay ofRows(int rows) {
        return rows == 0 ? Delay.NONE : new Delay.Given(rows);
    }

    /** A second link at another time. With the other sign, the effect passes, as a pipe's content does. */
    Stream<Edit> echoes(CauseScreen screen) {
        boolean hasEcho = links().stream().map(Coupling::delay).distinct().count() > 1;
        if (!cause.isDriver() || hasEcho) {
            return Stream.empty();
        }
        CauseScreen.Lead lead = leadIn(screen);
        if (lead.strength() <= NewCauses.PROMISING) {
            return Stream.empty();
        }
        return Stream.of(Pathway.RATE, Pathway.AT_ONCE)
                .filter(route -> route.suits(equation))
                .filter(route -> links().stream().noneMatch(link -> delayOf(link) == route.delayFor(cause, lead.lag())))
                .map(route -> {
                    int delay = route.delayFor(cause, lead.lag());
                    return new Edit(
                            Kind.SECOND_PATH,
                            List.of(cause, equation.output()),
                            about() + " " + List.of(lead.sign(), delay) + " " + route,
                            "Part of the effect of " + name() + " on " + equation.name()
                                    + (lead.sign() == equation.signOf(cause) ? " comes" : " is undone")
                                    + when(delay) + ".",
                            route.add(equation, cause, lead.sign(), ofRows(delay))
                                    .graph());
                });
    }

    private Graph delayed(int shortest, int shift) {
        Delay delay = ofRows(shortest);
        Wiring wiring = new Wiring(equation.graph());
        links().forEach(link -> wiring.apply(graph -> graph.with(link.withDelay(ofRows(delayOf(link) + shift)))));
        for (Component part : equation.parts()) {
            if (ComponentType.MODULATOR.matches(part)
                    && part.sources().contains(cause.id())
                    && !delay.equals(Delay.NONE)) {
                String waiting = wiring.link(
                        Coupling.Kind.SYNCHRONOUS,
                        Sign.PLUS,
                        cause.id(),
                        link -> link.withStraight(true).withDelay(delay));
                wiring.apply(graph -> Inputs.reading(graph, part.id(), cause.id(), waiting));
            }
        }
        return wiring.graph();
    }

    Stream<Edit> betweens() {
        boolean matters = cause.isDriver() && equation.parts().stream().anyMatch(ComponentType.INTEGRATIVE::matches);
        return Arrays.stream(Between.values())
                .filter(between -> matters && between != cause.between())
                .map(between -> new Edit(
                        Kind.BETWEEN,
                        List.of(cause),
                        cause.id() + Edit.VARIANT + between,
                        switch (between) {
                            case LINEAR -> name() + " changes steadily between rows.";
                            case HOLD -> name() + " keeps its value until the next row.";
                            case PRECEDING -> "Each value of " + name() + " covers the time since the row before.";
                        },
                        equation.graph().with(cause.withBetween(between))));
    }

    private String when(int delay) {
        return delay == 0 ? " with no delay" : " after about " + rows.inWords(delay);
    }

    private CauseScreen.Lead leadIn(CauseScreen screen) {
        return screen.monotoneLeadOf(rows.valuesOf(equation.graph(), cause), true);
    }

    private List<Coupling> links() {
        return equation.linksFrom(cause.id());
    }

    private String name() {
        return Labels.inText(cause);
    }

    private String about() {
        return cause.id() + " to " + equation.id();
    }
}
