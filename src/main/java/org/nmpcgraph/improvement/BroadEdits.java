package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.words.Labels;

/**
 * Reads a broad fit as edits of a graph. They touch only an output that has no cause yet, or that follows its drivers
 * at once.
 */
record BroadEdits(Graph graph, BroadFit broad, SearchRows rows) {

    /** Each driver in all the ways in which it shows. */
    List<Edit> responses() {
        return edit(driver -> driver.responsesIn(broad.fit()));
    }

    /** Each new driver once, with no delay: the graph from which a search for mechanisms sets out. */
    List<Edit> causes() {
        return edit(own -> Equation.of(graph, own.outputId).causes().contains(own.driver)
                ? List.of()
                : List.of(own.atOnceIn(broad.fit())));
    }

    /** One for each driver and output, each of which builds on the one before. */
    private List<Edit> edit(Function<DriverColumns, List<Response>> responsesOf) {
        List<Edit> edits = new ArrayList<>();
        for (DriverColumns own : broad.drivers()) {
            Equation drawn = Equation.of(graph, own.outputId);
            List<Response> responses = responsesOf.apply(own);
            if (!responses.isEmpty() && (drawn.causes().isEmpty() || drawn.isAtOnce())) {
                Graph latest =
                        edits.isEmpty() ? graph : edits.get(edits.size() - 1).graph();
                Edit.listedBy(any -> editFor(own.driver, responses, Equation.of(any, own.outputId)), latest)
                        .forEach(edits::add);
            }
        }
        return edits;
    }

    /** Makes those of one driver's responses that the user allows. */
    private Stream<Edit> editFor(Parameter driver, List<Response> responses, Equation equation) {
        Graph before = equation.graph();
        List<Parameter> subjects = List.of(driver, equation.output());
        List<Coupling> links = equation.linksFrom(driver.id());
        Graph edited = equation.causes().isEmpty() ? equation.emptied().graph() : before;
        List<Response> made = new ArrayList<>();
        List<Change.Kind> kinds = new ArrayList<>();
        for (Response response : responses) {
            // Where a driver's one link acts at a time at which nothing shows, it moves to the first at which something
            // does.
            boolean moves = made.isEmpty()
                    && links.size() == 1
                    && responses.stream()
                            .noneMatch(own -> own.delay().equals(links.get(0).delay()));
            Graph next = with(
                    driver,
                    response,
                    Equation.of(moves ? edited.with(links.get(0).withDelay(response.delay())) : edited, equation.id()));
            boolean grows = next.components().size() > edited.components().size();
            Change.Kind kind = !equation.causes().contains(driver)
                    ? Change.Kind.COLUMN
                    : moves ? Change.Kind.DELAY : grows ? Change.Kind.SECOND_PATH : Change.Kind.FLIP;
            if (!next.equals(edited) && new Edit(kind, subjects, "", "", next).isAllowedIn(before)) {
                made.add(response);
                kinds.add(kind);
                edited = next;
            }
        }
        return made.isEmpty()
                ? Stream.empty()
                : Stream.of(new Edit(
                        kinds.get(kinds.size() - 1), subjects, "broad", sentenceOf(driver, made, equation), edited));
    }

    /** A link that the user has drawn stays, and is turned if it points the other way. */
    private static Graph with(Parameter driver, Response response, Equation equation) {
        Graph graph = equation.graph();
        List<Coupling> alike = new ArrayList<>(equation.linksFrom(driver.id()));
        alike.removeIf(link -> !link.delay().equals(response.delay()));
        if (alike.isEmpty()) {
            Wiring wiring = new Wiring(graph.find(driver.id()).isPresent() ? graph : graph.with(driver));
            String link = wiring.link(
                    Coupling.Kind.SYNCHRONOUS, response.sign(), driver.id(), response.delay(), !response.bends());
            wiring.join(link, equation.id(), false);
            return response.turns() ? LinkPatterns.valley(wiring.graph(), link) : wiring.graph();
        }
        Coupling link = alike.get(0);
        if (response.turns() && !link.straight()) {
            return LinkPatterns.valley(graph, link.id());
        }
        Sign onwards = Reach.signsUpstream(graph, equation.id()).getOrDefault(link.id(), Sign.PLUS);
        boolean agrees = alike.size() > 1 || onwards.times(link.variant().direction()) == response.sign();
        return agrees ? graph : new Arrow(link.id(), Arrow.OUTPUT).flippedIn(graph);
    }

    private String sentenceOf(Parameter driver, List<Response> responses, Equation equation) {
        Response first = responses.get(0);
        if (responses.size() == 1 && first.delay().equals(Delay.NONE) && !first.turns()) {
            return Pathway.AT_ONCE.asNewCause(Labels.nameOf(driver), first.sign(), Labels.nameOf(equation.output()))
                    + ".";
        }
        Map<String, List<String>> timesByVerb = new LinkedHashMap<>();
        for (Response own : responses) {
            String verb = own.turns() ? "has a valley or a peak in " : own.sign() == Sign.PLUS ? "raises " : "lowers ";
            String when = own.delay() instanceof Delay.Average average
                    ? "over about " + rows.inWords(average.rows())
                    : own.delay() instanceof Delay.Given given
                            ? "after about " + rows.inWords(given.rows())
                            : "at once";
            timesByVerb.computeIfAbsent(verb, any -> new ArrayList<>()).add(when);
        }
        List<String> clauses = new ArrayList<>();
        timesByVerb.forEach((verb, times) ->
                clauses.add(verb + (clauses.isEmpty() ? equation.name() : "it") + " " + Labels.list(times)));
        return Labels.inText(driver) + " " + String.join(", and ", clauses) + ".";
    }
}
