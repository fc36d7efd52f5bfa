package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.improvement.Change.Kind;

/** The edits that let the influences on an output depend on each other. */
record InteractionEdits(Equation equation, SearchRows rows) {
    /** The pairs grow with the square of the terms, so only so many of the first are paired. */
    private static final int MOST_TERMS = 6;

    /** A plain link from a parameter into a sum, and the way that it pulls the sum. */
    private record Term(Operator sum, Coupling link, Parameter cause, Sign sign, Sign pull) {}

    Stream<Edit> all() {
        List<Term> terms = equation.parts().stream()
                .filter(ComponentType.SUMMATOR::matches)
                .flatMap(sum -> termsOf((Operator) sum))
                .limit(MOST_TERMS)
                .toList();
        List<Edit> edits = new ArrayList<>();
        for (Term one : terms) {
            for (Term other : terms) {
                if (terms.indexOf(one) < terms.indexOf(other)
                        && one.sum().equals(other.sum())
                        && !one.cause().equals(other.cause())) {
                    edits.add(modulator(one, other));
                }
                boolean drains = one.equals(other)
                        || (one.sum().equals(other.sum()) && one.pull() != other.pull() && isFromOutside(other));
                if (isFromOutside(one)
                        && !isModulated(one)
                        && drains
                        && isFlow(one)
                        && (one.pull() == Sign.PLUS || one.equals(other))) {
                    edits.add(modulatingStore(one, other));
                }
            }
        }
        return edits.stream();
    }

    /** One store is an explanation. A chain of them is only a flexible curve. */
    private boolean isModulated(Term term) {
        return equation.parts().stream()
                .anyMatch(part -> ComponentType.MODULATOR.matches(part)
                        && part.sources().contains(term.cause().id()));
    }

    /** Only what flows into a stock can pass through a store on its way. */
    private boolean isFlow(Term term) {
        return equation.buildsUp() && !term.sum().equals(equation.source());
    }

    private boolean isFromOutside(Term term) {
        return term.cause().isDriver() && !rows.followsTheClock(equation.graph(), term.cause());
    }

    private Stream<Term> termsOf(Operator sum) {
        Graph graph = equation.graph();
        return sum.inputs().stream()
                .flatMap(input -> graph.get(input.from()) instanceof Coupling link
                                && link.kind() == Coupling.Kind.SYNCHRONOUS
                                && !link.straight()
                                && graph.consumersOf(link.id()).size() == 1
                                && !LinkPatterns.isValley(graph, link.id())
                                && graph.get(link.sources().get(0)) instanceof Parameter cause
                        ? Stream.of(new Term(
                                sum,
                                link,
                                cause,
                                input.sign(),
                                input.sign().times(link.variant().direction())))
                        : Stream.empty());
    }

    private Edit modulator(Term one, Term other) {
        Wiring wiring = new Wiring(equation.graph());
        String modulator = wiring.operator(
                Operator.Kind.MODULATOR,
                new Operator.Input(inputOf(one, wiring), one.sign().times(one.pull())),
                new Operator.Input(inputOf(other, wiring), one.sign().times(other.pull())));
        wiring.replace(one.link().id(), modulator);
        wiring.apply(graph ->
                Removal.influence(graph, Link.into(graph.get(other.link().id())).get(0)));
        return new Edit(
                Kind.MODULATOR,
                List.of(one.cause(), other.cause(), equation.output()),
                one.link().id() + " " + other.link().id(),
                "The effect of " + Labels.inText(one.cause()) + " on " + equation.name() + " depends on "
                        + Labels.inText(other.cause()) + ".",
                wiring.graph());
    }

    /** A store that one driver fills and another drains, or that drains by itself, sets how much of the first gets through. */
    private Edit modulatingStore(Term filling, Term draining) {
        Wiring wiring = new Wiring(equation.graph());
        String filler = Labels.inText(filling.cause());
        String inflow = wiring.link(
                Coupling.Kind.SYNCHRONOUS,
                Sign.PLUS,
                filling.cause().id(),
                link -> link.withDelay(filling.link().delay()));
        String store = wiring.store(
                "Stored " + Labels.nameOf(filling.cause()),
                inflow,
                level -> filling.equals(draining)
                        ? wiring.curve(Sign.PLUS, level)
                        : wiring.operator(
                                Operator.Kind.MODULATOR,
                                new Operator.Input(draining.cause().id(), Sign.PLUS),
                                new Operator.Input(level, Sign.PLUS)));
        Sign direction = filling.link().variant().direction();
        wiring.replace(
                filling.link().id(),
                wiring.operator(
                        Operator.Kind.MODULATOR,
                        new Operator.Input(store, direction),
                        new Operator.Input(inputOf(filling, wiring), direction)));
        return new Edit(
                Kind.MODULATING_STORE,
                List.of(filling.cause(), equation.output()),
                filling.link().id() + " " + draining.link().id(),
                filler + " fills a hidden store"
                        + (filling.equals(draining) ? "" : " that " + Labels.inText(draining.cause()) + " drains")
                        + ", and counts for more to " + equation.name() + " when that is full.",
                wiring.graph());
    }

    /** A modulator cannot wait, so a delay stays on a straight link in front of it. */
    private static String inputOf(Term term, Wiring wiring) {
        return term.link().delay().equals(Delay.NONE)
                ? term.cause().id()
                : wiring.link(
                        Coupling.Kind.SYNCHRONOUS,
                        Sign.PLUS,
                        term.cause().id(),
                        link -> link.withStraight(true).withDelay(term.link().delay()));
    }
}
