package org.nmpcgraph.improvement;

import java.util.ArrayList;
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
import org.nmpcgraph.graph.edit.Inputs;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.improvement.Change.Kind;
import org.nmpcgraph.model.statistics.CauseScreen;
import org.nmpcgraph.model.statistics.Thresholds;

/** The edits that change when a driver, which the graph has, acts on one output. */
record TimingEdits(Equation equation, Parameter cause, SearchRows rows) {

    /** The screens hint at lags: the first by the innovations, and the slow one by the free run's errors. */
    Stream<Edit> all(CauseScreen screen, CauseScreen slowScreen) {
        double[] values = rows.valuesOf(equation.graph(), cause);
        int hint = screen.monotoneLeadOf(values, NewCauses.LONGEST_LAG).lag();
        int present = links().stream().mapToInt(TimingEdits::delayOf).min().orElse(0);
        Stream<Edit> delays = IntStream.of(present + 1, present + 2, present - 1, hint, hint - 1)
                .filter(delay -> delay >= 0 && delay != present)
                .distinct()
                .mapToObj(delay -> delayed(delay, delay - present));
        boolean buildsUp = equation.parts().stream().anyMatch(ComponentType.INTEGRATIVE::matches);
        Stream<Edit> rules = Stream.of(Between.values())
                .filter(rule -> buildsUp && rule != cause.between())
                .map(this::between);
        return Stream.of(delays, rules, echoes(slowScreen.monotoneLeadOf(values, NewCauses.LONGEST_LAG)))
                .flatMap(own -> own);
    }

    /** A second link at another time. With the other sign, the effect passes, as a pipe's content does. */
    private Stream<Edit> echoes(CauseScreen.Lead lead) {
        boolean hasEcho = links().stream().map(Coupling::delay).distinct().count() > 1;
        List<Edit> edits = new ArrayList<>();
        for (Pathway route : List.of(Pathway.RATE, Pathway.AT_ONCE)) {
            int delay = route.delayFor(cause, lead.lag());
            boolean isNew = !hasEcho && links().stream().noneMatch(link -> delayOf(link) == delay);
            if (isNew && lead.strength() > Thresholds.LUCK && route.suits(equation)) {
                String sentence = "Part of the effect of " + name() + " on " + equation.name()
                        + (lead.sign() == equation.signOf(cause) ? " comes" : " is undone") + when(delay);
                Graph graph =
                        route.add(equation, cause, lead.sign(), ofRows(delay)).graph();
                edits.add(equation.edit(Kind.SECOND_PATH, cause, List.of(lead.sign(), delay, route), sentence, graph));
            }
        }
        return edits.stream();
    }

    /** All of the cause's links move alike. */
    private Edit delayed(int shortest, int shift) {
        Wiring wiring = new Wiring(equation.graph());
        links().forEach(link -> wiring.apply(graph -> graph.with(link.withDelay(ofRows(delayOf(link) + shift)))));
        for (Component part : equation.parts()) {
            if (ComponentType.MODULATOR.matches(part) && part.sources().contains(cause.id())) {
                String waiting = wiring.delayed(cause.id(), ofRows(shortest));
                wiring.apply(graph -> Inputs.reading(graph, part.id(), cause.id(), waiting));
            }
        }
        String sentence = name() + " acts on " + equation.name() + when(shortest);
        return equation.edit(Kind.DELAY, cause, Edit.VARIANT + shift, sentence, wiring.graph());
    }

    private Edit between(Between rule) {
        String sentence = switch (rule) {
            case LINEAR -> name() + " changes steadily between rows.";
            case HOLD -> name() + " keeps its value until the next row.";
            case PRECEDING -> "Each value of " + name() + " covers the time since the row before.";
        };
        Graph graph = equation.graph().with(cause.withBetween(rule));
        return new Edit(Kind.BETWEEN, List.of(cause), cause.id() + Edit.VARIANT + rule, sentence, graph);
    }

    private String when(int delay) {
        return delay == 0 ? " with no delay." : " after about " + rows.inWords(delay) + ".";
    }

    private List<Coupling> links() {
        return equation.linksFrom(cause.id());
    }

    private String name() {
        return Labels.inText(cause);
    }

    private static int delayOf(Coupling link) {
        return link.delay() instanceof Delay.Given given ? (int) Math.round(given.rows()) : 0;
    }

    static Delay ofRows(int rows) {
        return rows == 0 ? Delay.NONE : new Delay.Given(rows);
    }
}
