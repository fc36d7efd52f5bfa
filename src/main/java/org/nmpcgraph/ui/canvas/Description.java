package org.nmpcgraph.ui.canvas;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.picture.notation.Annotations;
import org.nmpcgraph.picture.notation.Badge;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.ui.document.NextStep;

/** All that the canvas knows of a component, in words, for its tooltip and for a screen reader. */
final class Description {
    private Description() {}

    static String of(CanvasView view, Component component) {
        Drawing drawing = view.drawing();
        Stream<String> problems = drawing.workspace().problems().stream()
                .filter(problem -> problem.components().contains(component.id()))
                .map(problem -> NextStep.wordsFor(drawing.graph(), problem));
        Stream<String> findings = Link.into(component).stream()
                .flatMap(link -> Stream.ofNullable(view.annotations().findings().get(link)))
                .map(Badge::inWords);
        Stream<String> patterns =
                view.annotations().patternsOf(component.id()).stream().map(Annotations.OwnPattern::words);
        return Stream.of(
                        Stream.of(Sentences.of(drawing.graph(), component.id()), component.note()),
                        patterns,
                        findings,
                        problems)
                .flatMap(Function.identity())
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining("\n"));
    }

    static String ofSelection(CanvasView view) {
        Drawing drawing = view.drawing();
        return drawing.selectedArc()
                .map(arc -> "Arrow. " + String.join(" ", arc.arrow().sentences(drawing.graph()))
                        + arc.findingIn(view.annotations())
                                .map(found -> " " + Badge.inWords(found.getValue()))
                                .orElse(""))
                .or(() -> drawing.selectedComponent()
                        .map(component ->
                                Labels.capitalised(ComponentType.of(component).noun()) + ". " + of(view, component)))
                .or(() -> drawing.selectedLink().map(link -> "Link. " + Sentences.of(drawing.graph(), link)))
                .orElseGet(() ->
                        "Graph of " + Counts.of(drawing.graph().components().size(), "component") + ", "
                                + drawing.selection().size() + " selected");
    }
}
