package org.nmpcgraph.improvement;

import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.edit.Inputs;
import org.nmpcgraph.improvement.Change.Kind;

/** The edits that give an output a memory of its own. */
record OutputEdits(Outlet outlet) {
    Stream<Edit> all() {
        if (outlet.causes().isEmpty()) {
            return Stream.empty();
        }
        if (!outlet.buildsUp()) {
            return Stream.of(settling());
        }
        return Stream.concat(
                Stream.of(outlet.hasFeedback() ? exchange() : decay()),
                Stream.concat(Stream.of(secondStage()), speed().stream()));
    }

    private Edit settling() {
        Wiring wiring = new Wiring(outlet.graph());
        Component source = outlet.source();
        boolean isItsOwn = !(source instanceof Parameter)
                && outlet.graph().consumersOf(source.id()).size() == 1;
        wiring.makeStock(
                outlet.id(),
                isItsOwn ? source.id() : wiring.line(Sign.PLUS, source.id()),
                level -> wiring.curve(Sign.PLUS, level));
        return edit(Kind.SETTLING, outlet.name() + " takes time to settle.", wiring);
    }

    private Edit decay() {
        Wiring wiring = new Wiring(outlet.graph());
        wiring.join(wiring.curve(Sign.MINUS, outlet.id()), outlet.id(), true);
        return edit(Kind.SETTLING, "The higher " + outlet.name() + ", the faster it falls back.", wiring);
    }

    /** Both sides are driven by the gap between them, so the loop cannot feed on itself and run away. */
    private Edit exchange() {
        Wiring wiring = new Wiring(outlet.graph());
        String store = wiring.latent(outlet.name() + " in reserve", null);
        String gap = wiring.operator(
                Operator.Kind.SUMMATOR,
                new Operator.Input(outlet.id(), Sign.PLUS),
                new Operator.Input(store, Sign.MINUS));
        wiring.feed(store, wiring.link(Coupling.Kind.INTEGRATIVE, Sign.PLUS, gap, rate -> rate.withStraight(true)));
        wiring.join(wiring.curve(Sign.MINUS, gap), outlet.id(), true);
        return edit(Kind.EXCHANGE, "Something hidden takes up " + outlet.name() + " and slowly gives it back.", wiring);
    }

    /** What was the output becomes a latent stock, with its own feedback, and the output follows that. */
    private Edit secondStage() {
        Wiring wiring = new Wiring(outlet.graph());
        String inner =
                wiring.latent("Underlying " + outlet.name(), outlet.source().id());
        for (Component part : outlet.parts()) {
            wiring.apply(graph -> Inputs.reading(graph, part.id(), outlet.id(), inner));
        }
        wiring.makeStock(outlet.id(), wiring.curve(Sign.PLUS, inner), level -> wiring.line(Sign.PLUS, level));
        return edit(Kind.GRADUAL, outlet.name() + " responds in two stages, so it starts slowly.", wiring);
    }

    private Optional<Edit> speed() {
        return outlet.integrator()
                .filter(integrator ->
                        integrator.equals(outlet.source()) && integrator.delay().equals(Delay.NONE))
                .map(integrator -> {
                    Wiring wiring = new Wiring(outlet.graph());
                    String push = wiring.line(
                            integrator.variant().direction(),
                            integrator.sources().get(0));
                    String speed =
                            wiring.store("Speed of " + outlet.name(), push, level -> wiring.curve(Sign.PLUS, level));
                    wiring.apply(graph -> graph.with(integrator
                            .withInput(speed)
                            .withVariant(Variant.PLUS_PLUS)
                            .withStraight(true)));
                    return edit(Kind.SPEED, outlet.name() + " has momentum: its causes change its speed.", wiring);
                });
    }

    private Edit edit(Kind kind, String sentence, Wiring wiring) {
        return new Edit(kind, outlet.id(), sentence, wiring.graph());
    }
}
