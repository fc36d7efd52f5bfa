package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.words.Labels;

/** Reads a broad fit as edits of a graph. They touch only an output that has no cause yet, or that follows its drivers at once. */
record BroadEdits(Graph graph, BroadFit fit, SearchRows rows) {
    /** Each driver in all the ways in which it shows. */
    List<Edit> responses() {
        return edit(output -> fit.responses().getOrDefault(output.id(), List.of()));
    }

    /** Each driver once, with no delay: the graph from which a search for mechanisms sets out. */
    List<Edit> causes() {
        return edit(output -> fit.signs().getOrDefault(output.id(), Map.of()).entrySet().stream()
                .filter(cause -> !new Equation(graph, output).causes().contains(cause.getKey()))
                .map(cause -> new Response(cause.getKey(), Delay.NONE, List.of(cause.getValue()), true))
                .toList());
    }

    /** One for each driver and output, each of which builds on the one before. */
    private List<Edit> edit(Function<Parameter, List<Response>> responsesOf) {
        List<Edit> edits = new ArrayList<>();
        for (Parameter output : graph.outputs()) {
            Equation equation = new Equation(graph, output);
            if (equation.causes().isEmpty() || equation.isAtOnce()) {
                responsesOf.apply(output).stream()
                        .collect(Collectors.groupingBy(Response::driver, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .forEach(own -> Edit.listedBy(
                                        before -> editFor(own, before, output.id()).stream(),
                                        edits.isEmpty()
                                                ? graph
                                                : edits.get(edits.size() - 1).graph())
                                .forEach(edits::add));
            }
        }
        return edits;
    }

    /** Makes those of one driver's responses that the user allows. */
    private Optional<Edit> editFor(List<Response> responses, Graph before, String outputId) {
        Equation equation = new Equation(before, (Parameter) before.get(outputId));
        Parameter driver = responses.get(0).driver();
        List<Parameter> subjects = List.of(driver, equation.output());
        BiFunction<Graph, Graph, Change.Kind> kindOf = (from, to) -> !equation.causes()
                        .contains(driver)
                ? Change.Kind.COLUMN
                : to.components().size() > from.components().size() ? Change.Kind.SECOND_PATH : Change.Kind.FLIP;
        Graph edited = equation.causes().isEmpty() ? equation.emptied().graph() : before;
        Optional<Edit> moved = moved(equation, responses);
        edited = moved.map(Edit::graph).orElse(edited);
        List<Response> made = new ArrayList<>();
        for (Response response : responses) {
            Graph next = with(response, edited, outputId);
            if (!next.equals(edited)
                    && new Edit(kindOf.apply(edited, next), subjects, "", "", next).isAllowedIn(before)) {
                made.add(response);
                edited = next;
            }
        }
        if (moved.isPresent() && !made.isEmpty() && !made.contains(responses.get(0))) {
            made.add(0, responses.get(0));
        }
        return made.isEmpty()
                ? moved
                : Optional.of(new Edit(
                        kindOf.apply(before, edited),
                        subjects,
                        "broad",
                        sentenceOf(driver, made, equation.output()),
                        edited));
    }

    /** Where a driver's one link acts at a time at which nothing shows, it moves to the first at which something does. */
    private Optional<Edit> moved(Equation equation, List<Response> responses) {
        Response first = responses.get(0);
        List<Coupling> links = equation.linksFrom(first.driver().id());
        return links.stream()
                .filter(link -> links.size() == 1
                        && responses.stream()
                                .noneMatch(response -> response.delay().equals(link.delay())))
                .map(link -> new Edit(
                        Change.Kind.DELAY,
                        List.of(first.driver(), equation.output()),
                        "broad",
                        Labels.inText(first.driver()) + " acts on " + equation.name() + " " + whenOf(first.delay())
                                + ".",
                        equation.graph().with(link.withDelay(first.delay()))))
                .filter(edit -> edit.isAllowedIn(equation.graph()))
                .findFirst();
    }

    /** A link that the user has drawn stays, and is turned if it points the other way. */
    private static Graph with(Response response, Graph before, String outputId) {
        Graph graph = before.find(response.driver().id()).isPresent() ? before : before.with(response.driver());
        List<Coupling> alike = new Equation(graph, (Parameter) graph.get(outputId))
                .linksFrom(response.driver().id()).stream()
                        .filter(link -> link.delay().equals(response.delay()))
                        .toList();
        if (alike.isEmpty()) {
            Wiring wiring = new Wiring(graph);
            String link = wiring.link(
                    Coupling.Kind.SYNCHRONOUS,
                    response.signs().get(0),
                    response.driver().id(),
                    own -> own.withDelay(response.delay()).withStraight(!response.bends()));
            wiring.join(link, outputId, false);
            return response.signs().size() > 1 ? LinkPatterns.valley(wiring.graph(), link) : wiring.graph();
        }
        Coupling link = alike.get(0);
        if (Locks.cover(graph, link)) {
            return graph;
        }
        if (response.signs().size() > 1 && !link.straight()) {
            return LinkPatterns.valley(graph, link.id());
        }
        Sign drawn = Reach.signsUpstream(graph, outputId)
                .getOrDefault(link.id(), Sign.PLUS)
                .times(link.variant().direction());
        return alike.size() > 1 || drawn == response.signs().get(0)
                ? graph
                : new Arrow(link.id(), Arrow.OUTPUT).flippedIn(graph);
    }

    private String sentenceOf(Parameter driver, List<Response> responses, Parameter output) {
        Response first = responses.get(0);
        if (responses.size() == 1
                && first.delay().equals(Delay.NONE)
                && first.signs().size() == 1) {
            return Pathway.AT_ONCE.asNewCause(
                            Labels.nameOf(driver), first.signs().get(0), Labels.nameOf(output)) + ".";
        }
        Map<String, List<String>> timesByVerb = new LinkedHashMap<>();
        for (Response response : responses) {
            String verb = response.signs().size() > 1
                    ? "has a valley or a peak in"
                    : response.signs().get(0) == Sign.PLUS ? "raises" : "lowers";
            timesByVerb.computeIfAbsent(verb, any -> new ArrayList<>()).add(whenOf(response.delay()));
        }
        List<String> clauses = new ArrayList<>();
        timesByVerb.forEach((verb, times) -> clauses.add(
                verb + " " + (clauses.isEmpty() ? Labels.inText(output) : "it") + " " + Labels.list(times)));
        return Labels.inText(driver) + " " + String.join(", and ", clauses) + ".";
    }

    private String whenOf(Delay delay) {
        if (delay instanceof Delay.Average average) {
            return "over about " + rows.inWords(average.rows());
        }
        return delay instanceof Delay.Given given ? "after about " + rows.inWords(given.rows()) : "at once";
    }
}
