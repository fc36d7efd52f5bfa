package org.nmpcgraph.files.diagram.vensim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.files.diagram.drawn.Arrow;
import org.nmpcgraph.files.diagram.drawn.Diagram;
import org.nmpcgraph.files.diagram.drawn.Remark;
import org.nmpcgraph.files.diagram.drawn.Variable;
import org.nmpcgraph.files.diagram.drawn.Variable.Role;
import org.nmpcgraph.files.diagram.equation.Key;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.series.spelling.Names;

/** Reads the places and arrows of one view of a Vensim sketch. */
final class VensimSketch {
    private final Diagram diagram;
    private final Map<Integer, SketchLine> objects = new LinkedHashMap<>();

    private VensimSketch(Diagram diagram) {
        this.diagram = diagram;
    }

    static void read(List<String> lines, int firstLine, Diagram diagram) {
        List<VensimSketch> views = new ArrayList<>(List.of(new VensimSketch(diagram)));
        for (int at = 0; at < lines.size(); at++) {
            SketchLine object = SketchLine.of(firstLine + at, lines.get(at));
            if (lines.get(at).startsWith("*")) {
                views.add(new VensimSketch(diagram));
            } else if (Stream.of(SketchLine.ARROW, SketchLine.WORD, SketchLine.VALVE, SketchLine.COMMENT)
                    .anyMatch(object::is)) {
                views.get(views.size() - 1).objects.put(object.id(), object);
                if (object.hasTextOnNextLine()
                        && ++at < lines.size()
                        && !lines.get(at).isBlank()) {
                    diagram.remark(Remark.COMMENT, Names.quoted(lines.get(at).split("\\|", 2)[0]));
                }
            }
        }
        views.forEach(VensimSketch::addVariables);
        Set<Key> originals = views.stream()
                .flatMap(view -> view.all(SketchLine.WORD))
                .filter(SketchLine::isOriginal)
                .map(VensimSketch::keyOf)
                .collect(Collectors.toSet());
        for (VensimSketch view : views) {
            diagram.addPage(view.all(SketchLine.WORD)
                    .filter(word -> word.isOriginal() || !originals.contains(keyOf(word)))
                    .collect(Collectors.toMap(VensimSketch::keyOf, SketchLine::place, (first, copy) -> first)));
            view.all(SketchLine.ARROW).forEach(view::addArrow);
        }
    }

    private Stream<SketchLine> all(String type) {
        return objects.values().stream().filter(object -> object.is(type));
    }

    private static Key keyOf(SketchLine word) {
        return Key.of(word.text(2));
    }

    private void addVariables() {
        all(SketchLine.WORD)
                .filter(word -> !diagram.variables().containsKey(keyOf(word)))
                .forEach(word -> diagram.add(Variable.undefined(keyOf(word), word.text(2))));
        all(SketchLine.VALVE)
                .flatMap(valve -> variableAt(valve.id()).stream())
                .filter(flow -> flow.role() == Role.AUXILIARY)
                .forEach(flow -> diagram.add(flow.as(Role.FLOW)));
    }

    private Optional<SketchLine> objectAt(int id, String type) {
        return Optional.ofNullable(objects.get(id)).filter(object -> object.is(type));
    }

    private Optional<Variable> variableAt(int id) {
        boolean namedValve =
                objectAt(id, SketchLine.VALVE).filter(SketchLine::isAttached).isPresent();
        return objectAt(namedValve ? id + 1 : id, SketchLine.WORD)
                .map(word -> diagram.variables().get(keyOf(word)));
    }

    private void addArrow(SketchLine arrow) {
        Variable cause = variableAt(arrow.from()).orElse(null);
        Variable effect = variableAt(arrow.to()).orElse(null);
        boolean pipe =
                arrow.isThick() && objectAt(arrow.from(), SketchLine.VALVE).isPresent();
        if (cause != null && effect != null) {
            if (pipe) {
                addPipe(cause, effect, arrow.isUpstream() ? Sign.MINUS : Sign.PLUS);
            } else {
                diagram.add(new Arrow(cause.key(), effect.key(), arrow.mark(), arrow.hasDelayMark()));
            }
        } else if (!pipe) {
            diagram.remark(
                    Remark.LOOSE_ARROW,
                    (cause == null ? "?" : cause.name()) + " → " + (effect == null ? "?" : effect.name()));
        }
    }

    /** A pipe tells whether its flow fills or drains a stock, unless the stock's equation does. */
    private void addPipe(Variable flow, Variable stock, Sign sign) {
        boolean told = stock.equation().calls().anyMatch(call -> call.is("integ"))
                && stock.equation().names().contains(flow.key());
        if (!told) {
            diagram.add(stock.as(Role.STOCK));
            diagram.add(new Arrow(flow.key(), stock.key(), Optional.of(sign), false));
        }
    }
}
