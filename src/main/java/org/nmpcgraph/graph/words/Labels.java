package org.nmpcgraph.graph.words;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.LinkPatterns;

/** Short names for components. Only parameters have names of their own, so the others go by their neighbours. */
public final class Labels {
    private static final int SEARCH_DEPTH = 4;
    private static final int MOST_LISTED = 4;
    private static final int LETTERS_AT_EACH_END = 15;

    private Labels() {}

    /** For running text: "Rain", or "the synchronous coupling from Rain to Moisture". */
    public static String of(Graph graph, String id) {
        Component component = graph.get(id);
        if (component instanceof Parameter parameter) {
            return inText(parameter);
        }
        List<Parameter> causes = causesOf(graph, id);
        List<Parameter> effects = nearestNames(graph, id, from -> Ids.of(graph.consumersOf(from)));
        return "the " + ComponentType.of(component).noun()
                + (Ids.isMadeUp(id) ? "" : " \"" + id + "\"")
                + (causes.isEmpty() ? "" : " from " + inText(causes))
                + (effects.isEmpty() ? "" : " to " + inText(effects));
    }

    public static String nameOf(Parameter parameter) {
        return parameter.name().isBlank() ? parameter.id() : parameter.name();
    }

    /** For running text. A capital sets a name apart, and one that has none gets quotation marks. */
    public static String inText(Parameter parameter) {
        String name = nameOf(parameter);
        boolean blendsIn =
                name.codePoints().limit(1).anyMatch(first -> Character.isLowerCase(first) || Character.isDigit(first));
        return blendsIn ? "“" + name + "”" : name;
    }

    public static String inText(List<Parameter> parameters) {
        return list(parameters.stream().map(Labels::inText).toList());
    }

    /** "A, B and C", cut short where there are many. */
    public static String list(List<String> items) {
        if (items.size() <= 1) {
            return String.join("", items);
        }
        boolean cut = items.size() > MOST_LISTED;
        int leading = cut ? MOST_LISTED - 1 : items.size() - 1;
        return String.join(", ", items.subList(0, leading)) + " and "
                + (cut ? (items.size() - leading) + " more" : items.get(leading));
    }

    /** The names of the parameters among the components or, if there are none, the labels of all. */
    public static String list(Graph graph, List<String> ids) {
        List<String> parameters =
                ids.stream().filter(id -> graph.get(id) instanceof Parameter).toList();
        return list((parameters.isEmpty() ? ids : parameters)
                .stream().map(id -> of(graph, id)).toList());
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** "Rain (mm)", or the name alone if there is no unit. */
    public static String withUnit(String name, String unit) {
        return unit.isBlank() ? name : name + " (" + unit + ")";
    }

    /** At most so many characters, of which the last is an ellipsis if the text is cut. */
    public static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }

    /** A record's name for where there is little room. A long one loses its middle, since names often differ at the end. */
    public static String ofRecord(String name) {
        return name.codePointCount(0, name.length()) <= 2 * LETTERS_AT_EACH_END + 1
                ? name
                : shortened(name, LETTERS_AT_EACH_END + 1)
                        + name.substring(name.offsetByCodePoints(name.length(), -LETTERS_AT_EACH_END));
    }

    /** The nearest parameters upstream, seen through the hidden stages of gradual links. */
    static List<Parameter> causesOf(Graph graph, String id) {
        return nearestNames(graph, id, to -> {
            Component reader = graph.get(to);
            return (reader instanceof Coupling ? LinkPatterns.first(graph, to) : reader).sources();
        });
    }

    private static List<Parameter> nearestNames(Graph graph, String id, Function<String, List<String>> neighbours) {
        List<Parameter> names = new ArrayList<>();
        Set<String> seen = new HashSet<>(Set.of(id));
        List<String> frontier = List.of(id);
        for (int depth = 0; depth < SEARCH_DEPTH; depth++) {
            List<String> next = new ArrayList<>();
            for (String current : frontier) {
                for (String neighbour : neighbours.apply(current)) {
                    if (!seen.add(neighbour)) {
                        continue;
                    }
                    if (graph.get(neighbour) instanceof Parameter parameter) {
                        names.add(parameter);
                    } else {
                        next.add(neighbour);
                    }
                }
            }
            frontier = next;
        }
        return names;
    }
}
