package org.nmpcgraph.improvement;

import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.edit.Inputs;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.improvement.Change.Kind;

/** The edits that give an output a memory of its own. */
record OutputEdits(Equation equation) {
    Stream<Edit> all() {
        if (equation.causes().isEmpty()) {
            return Stream.empty();
        }
        // Settling and momentum are also tried at once, since a sharp resonance gains little from either alone.
        return equation.buildsUp()
                ? Stream.concat(
                        Stream.of(equation.hasFeedback() ? exchange() : decay(), secondStage()),
                        speedOf(equation, " has momentum: its causes change its speed."))
                : Stream.concat(
                        Stream.of(settling()),
                        speedOf(
                                Equation.of(settling().graph(), equation.id()),
                                " has momentum, and swings about where its causes put it."));
    }

    private Edit settling() {
        Wiring wiring = new Wiring(equation.graph());
        String source = equation.source().id();
        boolean isItsOwn = !(equation.source() instanceof Parameter)
                && equation.graph().consumersOf(source).size() == 1;
        String inflow = isItsOwn ? source : wiring.line(Sign.PLUS, source);
        wiring.makeStock(equation.id(), inflow, wiring.curve(Sign.PLUS, equation.id()));
        return edit(Kind.SETTLING, equation.name() + " takes time to settle.", wiring);
    }

    private Edit decay() {
        Wiring wiring = new Wiring(equation.graph());
        wiring.join(wiring.curve(Sign.MINUS, equation.id()), equation.id(), true);
        return edit(Kind.SETTLING, "The higher " + equation.name() + ", the faster it falls back.", wiring);
    }

    /** Both sides are driven by the gap between them, so the loop cannot feed on itself and run away. */
    private Edit exchange() {
        Wiring wiring = new Wiring(equation.graph());
        String store = wiring.latent(Labels.nameOf(equation.output()) + " in reserve", null);
        String gap = wiring.difference(equation.id(), store);
        wiring.feed(store, wiring.link(Coupling.Kind.INTEGRATIVE, Sign.PLUS, gap, Delay.NONE, true));
        wiring.join(wiring.curve(Sign.MINUS, gap), equation.id(), true);
        String sentence = "Something hidden takes up " + equation.name() + " and slowly gives it back.";
        return edit(Kind.EXCHANGE, sentence, wiring);
    }

    /** What was the output becomes a latent stock, with its own feedback, and the output follows that. */
    private Edit secondStage() {
        Wiring wiring = new Wiring(equation.graph());
        String name = "Underlying " + Labels.nameOf(equation.output());
        String inner = wiring.latent(name, equation.source().id());
        equation.parts().forEach(part -> wiring.apply(graph -> Inputs.reading(graph, part.id(), equation.id(), inner)));
        wiring.makeStock(equation.id(), wiring.curve(Sign.PLUS, inner), wiring.line(Sign.PLUS, equation.id()));
        return edit(Kind.GRADUAL, equation.name() + " responds in two stages, so it starts slowly.", wiring);
    }

    private Stream<Edit> speedOf(Equation stock, String claim) {
        if (!(stock.source() instanceof Coupling rate)
                || !stock.buildsUp()
                || !rate.delay().equals(Delay.NONE)) {
            return Stream.empty();
        }
        Wiring wiring = new Wiring(stock.graph());
        String push = wiring.line(rate.variant().direction(), rate.sources().get(0));
        String speed = wiring.latent("Speed of " + Labels.nameOf(stock.output()), null);
        wiring.makeStock(speed, push, wiring.curve(Sign.PLUS, speed));
        wiring.apply(graph ->
                graph.with(rate.withInput(speed).withVariant(Variant.PLUS_PLUS).withStraight(true)));
        return Stream.of(edit(Kind.SPEED, stock.name() + claim, wiring));
    }

    private Edit edit(Kind kind, String sentence, Wiring wiring) {
        return new Edit(kind, List.of(equation.output()), equation.id(), sentence, wiring.graph());
    }
}
