package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nmpcgraph.forecast.scenario.Scenario;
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
    Optional<Edit> responses() {
        return edit(output -> fit.responses().getOrDefault(output.id(), List.of()));
    }

    /** Each driver once, with no delay: the graph from which a search for mechanisms sets out. */
    Optional<Edit> causes() {
        return edit(output -> fit.signs().getOrDefault(output.id(), Map.of()).entrySet().stream()
                .filter(cause -> !new Equation(graph, output).causes().contains(cause.getKey()))
                .map(cause -> new Response(cause.getKey(), Delay.NONE, List.of(cause.getValue()), true))
                .toList());
    }

    private Optional<Edit> edit(Function<Parameter, List<Response>> responsesOf) {
        Graph edited = graph;
        List<String> sentences = new ArrayList<>();
        for (Parameter output : graph.outputs()) {
            Equation equation = new Equation(edited, output);
            List<Response> responses = responsesOf.apply(output);
            if (!responses.isEmpty() && (equation.causes().isEmpty() || equation.isAtOnce())) {
                edited = equation.causes().isEmpty() ? equation.emptied().graph() : edited;
                for (Response response : responses) {
                    edited = with(response, edited, output.id());
                }
                responses.stream()
                        .collect(Collectors.groupingBy(Response::driver, LinkedHashMap::new, Collectors.toList()))
                        .forEach((driver, own) -> sentences.add(sentenceOf(driver, own, output)));
            }
        }
        boolean addsColumn =
                Scenario.driversOf(edited).size() > Scenario.driversOf(graph).size();
        boolean addsLink = edited.components().size() > graph.components().size();
        Edit edit = new Edit(
                addsColumn ? Change.Kind.COLUMN : addsLink ? Change.Kind.SECOND_PATH : Change.Kind.FLIP,
                "broad",
                String.join(" ", sentences),
                edited);
        return Optional.of(edit).filter(any -> !edit.graph().equals(graph));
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
        return delay instanceof Delay.Given given ? "after " + rows.inWords(given.rows()) : "at once";
    }
}
