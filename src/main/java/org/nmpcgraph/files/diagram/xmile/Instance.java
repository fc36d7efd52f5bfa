package org.nmpcgraph.files.diagram.xmile;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.nmpcgraph.files.diagram.equation.Key;
import org.nmpcgraph.xml.XmlElement;

/**
 * A model as one module uses it.
 *
 * @param path the modules that lead to it; empty for the main model
 */
record Instance(List<String> path, XmlElement model) {
    private static final Set<String> VARIABLES = Set.of("stock", "flow", "aux", "gf");

    /** Older files have no {@code variables} element. */
    static Stream<XmlElement> entriesOf(XmlElement model) {
        return Stream.concat(
                        model.all("variables").flatMap(list -> list.children().stream()), model.children().stream())
                .filter(entry -> !entry.attribute("name").isBlank());
    }

    static boolean isVariable(XmlElement entry) {
        return VARIABLES.contains(entry.tag());
    }

    Stream<XmlElement> variables() {
        return entriesOf(model).filter(Instance::isVariable);
    }

    Stream<XmlElement> modules() {
        return entriesOf(model).filter(entry -> entry.tag().equals("module"));
    }

    Key keyOf(XmlElement entry) {
        return Key.of(path, entry.attribute("name"));
    }

    List<String> pathInto(XmlElement module) {
        return Stream.concat(path.stream(), Stream.of(keyOf(module).name())).toList();
    }
}
