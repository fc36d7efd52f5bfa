package org.nmpcgraph.improvement;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Operator;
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
        if (!equation.buildsUp()) {
            return Stream.concat(Stream.of(settling()), swinging().stream());
        }
        return Stream.concat(
                Stream.of(equation.hasFeedback() ? exchange() : decay()),
                Stream.concat(Stream.of(secondStage()), speed().stream()));
    }

    private Edit settling() {
        Wiring wiring = new Wiring(equation.graph());
        Component source = equation.source();
        boolean isItsOwn = !(source instanceof Parameter)
                && equation.graph().consumersOf(source.id()).size() == 1;
        wiring.makeStock(
                equation.id(),
                isItsOwn ? source.id() : wiring.line(Sign.PLUS, source.id()),
                level -> wiring.curve(Sign.PLUS, level));
        return edit(Kind.SETTLING, equation.name() + " takes time to settle.", wiring);
    }

    /** Settling and momentum at once, since a sharp resonance gains little from either alone. */
    private Optional<Edit> swinging() {
        Graph settled = settling().graph();
        return new OutputEdits(new Equation(settled, (Parameter) settled.get(equation.id())))
                .speed()
                .map(edit -> edit(
                        Kind.SPEED,
                        equation.name() + " has momentum, and swings about where its causes put it.",
                        new Wiring(edit.graph())));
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
        String gap = wiring.operator(
                Operator.Kind.SUMMATOR,
                new Operator.Input(equation.id(), Sign.PLUS),
                new Operator.Input(store, Sign.MINUS));
        wiring.feed(store, wiring.link(Coupling.Kind.INTEGRATIVE, Sign.PLUS, gap, rate -> rate.withStraight(true)));
        wiring.join(wiring.curve(Sign.MINUS, gap), equation.id(), true);
        return edit(
                Kind.EXCHANGE, "Something hidden takes up " + equation.name() + " and slowly gives it back.", wiring);
    }

    /** What was the output becomes a latent stock, with its own feedback, and the output follows that. */
    private Edit secondStage() {
        Wiring wiring = new Wiring(equation.graph());
        String inner = wiring.latent(
                "Underlying " + Labels.nameOf(equation.output()),
                equation.source().id());
        for (Component part : equation.parts()) {
            wiring.apply(graph -> Inputs.reading(graph, part.id(), equation.id(), inner));
        }
        wiring.makeStock(equation.id(), wiring.curve(Sign.PLUS, inner), level -> wiring.line(Sign.PLUS, level));
        return edit(Kind.GRADUAL, equation.name() + " responds in two stages, so it starts slowly.", wiring);
    }

    private Optional<Edit> speed() {
        return equation.integrator()
                .filter(integrator -> integrator.equals(equation.source())
                        && integrator.delay().equals(Delay.NONE))
                .map(integrator -> {
                    Wiring wiring = new Wiring(equation.graph());
                    String push = wiring.line(
                            integrator.variant().direction(),
                            integrator.sources().get(0));
                    String speed = wiring.store(
                            "Speed of " + Labels.nameOf(equation.output()),
                            push,
                            level -> wiring.curve(Sign.PLUS, level));
                    wiring.apply(graph -> graph.with(integrator
                            .withInput(speed)
                            .withVariant(Variant.PLUS_PLUS)
                            .withStraight(true)));
                    return edit(Kind.SPEED, equation.name() + " has momentum: its causes change its speed.", wiring);
                });
    }

    private Edit edit(Kind kind, String sentence, Wiring wiring) {
        return new Edit(kind, List.of(equation.output()), equation.id(), sentence, wiring.graph());
    }
}
