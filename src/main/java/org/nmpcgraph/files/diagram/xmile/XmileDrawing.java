package org.nmpcgraph.files.diagram.xmile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nmpcgraph.files.diagram.drawn.Arrow;
import org.nmpcgraph.files.diagram.drawn.Diagram;
import org.nmpcgraph.files.diagram.drawn.Remark;
import org.nmpcgraph.files.diagram.equation.Key;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.xml.XmlElement;

/** Reads the places and arrows of one model. */
record XmileDrawing(Diagram diagram, Modules modules, Instance instance) {
    void read() {
        List<XmlElement> views =
                instance.model().all("views").flatMap(list -> list.all("view")).toList();
        views.forEach(view -> addPage(view.descendants(), Stream::of));
        // Older files keep each variable's place within it.
        addPage(Instance.entriesOf(instance.model()), entry -> entry.all("display"));
        (views.isEmpty() ? List.of(instance.model()) : views).forEach(this::addArrows);
    }

    private void addPage(Stream<XmlElement> symbols, Function<XmlElement, Stream<XmlElement>> looks) {
        Map<Key, Position> page = new HashMap<>();
        symbols.filter(symbol -> Instance.isVariable(symbol) || symbol.tag().equals("module"))
                .filter(symbol -> diagram.variables().containsKey(instance.keyOf(symbol)))
                .forEach(symbol ->
                        looks.apply(symbol).forEach(look -> page.putIfAbsent(instance.keyOf(symbol), centreOf(look))));
        diagram.addPage(page);
    }

    /** With a size, the place is that of the top left corner. */
    private static Position centreOf(XmlElement look) {
        return new Position(
                number(look, "x", Double.NaN) + number(look, "width", 0) / 2,
                number(look, "y", Double.NaN) + number(look, "height", 0) / 2);
    }

    private static double number(XmlElement look, String attribute, double absent) {
        String value = look.attribute(attribute).strip();
        return value.matches("-?\\d++(?:\\.\\d*+)?") ? Double.parseDouble(value) : absent;
    }

    private void addArrows(XmlElement view) {
        Map<String, String> copies = new HashMap<>();
        view.descendants()
                .filter(part -> part.tag().equals("alias") && !part.textOf("of").isEmpty())
                .forEach(alias -> copies.put(alias.attribute("uid"), alias.textOf("of")));
        view.descendants().forEach(part -> {
            if (part.tag().equals("connector") && !part.children().isEmpty()) {
                addArrow(part, endOf(part, "from", copies), endOf(part, "to", copies));
            } else if (part.tag().equals("text_box") && !part.text().isEmpty()) {
                diagram.remark(Remark.COMMENT, Names.quoted(part.text()));
            } else if (part.tag().equals("isee:loop_indicator")
                    && !part.attribute("label").isEmpty()) {
                diagram.remark(Remark.COMMENT, Names.quoted(part.attribute("label")));
            }
        });
    }

    private static String endOf(XmlElement connector, String end, Map<String, String> copies) {
        return connector
                .all(end)
                .flatMap(part -> part.all("alias"))
                .map(alias -> copies.getOrDefault(alias.attribute("uid"), "?"))
                .findFirst()
                .orElse(connector.textOf(end));
    }

    private void addArrow(XmlElement connector, String from, String to) {
        Key cause = modules.resolve(instance.path(), from);
        Key effect = modules.resolve(instance.path(), to);
        Optional<Sign> mark = Arrow.signOf(connector.attribute("polarity"));
        if (modules.defines(cause) && modules.defines(effect)) {
            diagram.add(new Arrow(
                    cause, effect, mark, connector.attribute("delay_mark").equals("true")));
        } else if (mark.isPresent()
                || instance.modules().map(instance::keyOf).noneMatch(List.of(cause, effect)::contains)) {
            // A bare arrow at a module only sums up its wires, which are followed.
            diagram.remark(Remark.LOOSE_ARROW, Key.readable(from) + " → " + Key.readable(to));
        }
    }
}
