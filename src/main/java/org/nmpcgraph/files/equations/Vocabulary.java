package org.nmpcgraph.files.equations;

import java.util.HashMap;
import java.util.Map;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;

/** The names of a listing. The user's are claimed first, so that they stay as they are. */
final class Vocabulary {
    private final Identifiers identifiers = new Identifiers();
    private final Map<String, String> byParameter = new HashMap<>();

    Vocabulary(Graph graph) {
        graph.parameters().forEach(this::nameOf);
    }

    String nameOf(Parameter parameter) {
        return byParameter.computeIfAbsent(parameter.id(), id -> claim(Labels.nameOf(parameter)));
    }

    String claim(String wish) {
        return identifiers.claim(wish);
    }

    /** Has the name as it was typed. */
    static String remarkOn(Parameter parameter, String role) {
        return (Labels.withUnit(Labels.nameOf(parameter), parameter.unit()) + ". "
                        + (role + " " + parameter.note()).strip())
                .strip();
    }
}
