package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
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

    /** A plain link from a parameter into a sum, where it has a sign. */
    private record Term(Operator sum, Coupling link, Parameter cause, Sign sign) {
        /** The way that it pulls the sum. */
        Sign pull() {
            return sign.times(link.variant().direction());
        }

        String inputIn(Wiring wiring) {
            return wiring.delayed(cause.id(), link.delay());
        }
    }

    Stream<Edit> all() {
        List<Term> terms = terms().stream().limit(MOST_TERMS).toList();
        List<Edit> edits = new ArrayList<>();
        for (Term one : terms) {
            for (Term other : terms) {
                boolean meet = one.sum.equals(other.sum);
                if (terms.indexOf(one) < terms.indexOf(other) && meet && !one.cause.equals(other.cause)) {
                    edits.add(modulator(one, other));
                }
                boolean drains = meet && one.pull() == Sign.PLUS && other.pull() == Sign.MINUS && isFromOutside(other);
                if ((drains || one.equals(other)) && mayFillAStore(one)) {
                    edits.add(modulatingStore(one, other));
                }
            }
        }
        return edits.stream();
    }

    /**
     * Only what flows into a stock can pass through a store on its way. One store is an explanation, and a chain of
     * them only a flexible curve.
     */
    private boolean mayFillAStore(Term term) {
        boolean isModulated = equation.parts().stream()
                .anyMatch(part ->
                        ComponentType.MODULATOR.matches(part) && part.sources().contains(term.cause.id()));
        return isFromOutside(term) && !isModulated && equation.buildsUp() && !term.sum.equals(equation.source());
    }

    private boolean isFromOutside(Term term) {
        return term.cause.isDriver() && !rows.followsTheClock(equation.graph(), term.cause);
    }

    private List<Term> terms() {
        Graph graph = equation.graph();
        List<Term> terms = new ArrayList<>();
        for (Component part : equation.parts()) {
            for (Operator.Input input :
                    ComponentType.SUMMATOR.matches(part) ? ((Operator) part).inputs() : List.<Operator.Input>of()) {
                if (graph.get(input.from()) instanceof Coupling link
                        && link.kind() == Coupling.Kind.SYNCHRONOUS
                        && !link.straight()
                        && graph.consumersOf(link.id()).size() == 1
                        && !LinkPatterns.isValley(graph, link.id())
                        && graph.get(link.sources().get(0)) instanceof Parameter cause) {
                    terms.add(new Term((Operator) part, link, cause, input.sign()));
                }
            }
        }
        return terms;
    }

    private Edit modulator(Term one, Term other) {
        Wiring wiring = new Wiring(equation.graph());
        String modulator = wiring.modulator(
                one.inputIn(wiring), one.sign.times(one.pull()), other.inputIn(wiring), one.sign.times(other.pull()));
        wiring.replace(one.link.id(), modulator);
        wiring.apply(graph ->
                Removal.influence(graph, Link.into(graph.get(other.link.id())).get(0)));
        String sentence = "The effect of " + Labels.inText(one.cause) + " on " + equation.name() + " depends on "
                + Labels.inText(other.cause) + ".";
        List<Parameter> subjects = List.of(one.cause, other.cause, equation.output());
        return new Edit(Kind.MODULATOR, subjects, one.link.id() + " " + other.link.id(), sentence, wiring.graph());
    }

    /**
     * A store that one driver fills and another drains, or that drains by itself, sets how much of the first gets
     * through.
     */
    private Edit modulatingStore(Term filling, Term draining) {
        Wiring wiring = new Wiring(equation.graph());
        Parameter cause = filling.cause;
        boolean leaks = filling.equals(draining);
        String inflow = wiring.link(Coupling.Kind.SYNCHRONOUS, Sign.PLUS, cause.id(), filling.link.delay(), false);
        String store = wiring.latent("Stored " + Labels.nameOf(cause), null);
        String drain = leaks
                ? wiring.curve(Sign.PLUS, store)
                : wiring.modulator(draining.cause.id(), Sign.PLUS, store, Sign.PLUS);
        wiring.makeStock(store, inflow, drain);
        Sign direction = filling.link.variant().direction();
        wiring.replace(filling.link.id(), wiring.modulator(store, direction, filling.inputIn(wiring), direction));
        String sentence = Labels.inText(cause) + " fills a hidden store"
                + (leaks ? "" : " that " + Labels.inText(draining.cause) + " drains") + ", and counts for more to "
                + equation.name() + " when that is full.";
        String about = filling.link.id() + " " + draining.link.id();
        return new Edit(Kind.MODULATING_STORE, List.of(cause, equation.output()), about, sentence, wiring.graph());
    }
}
