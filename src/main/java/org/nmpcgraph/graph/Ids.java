package org.nmpcgraph.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Components' ids, and the ones that the editor makes up. */
public final class Ids {
    private static final Pattern MADE_UP = Pattern.compile("(parameter|coupling|operator)-\\d+");

    private Ids() {}

    public static List<String> of(Collection<? extends Component> components) {
        List<String> ids = new ArrayList<>(components.size());
        components.forEach(component -> ids.add(component.id()));
        return ids;
    }

    /** The first id for a component of this type that is not taken. */
    public static String fresh(Class<? extends Component> type, Predicate<String> taken) {
        String stem = type.getSimpleName().toLowerCase(Locale.ROOT) + "-";
        int number = 1;
        while (taken.test(stem + number)) {
            number++;
        }
        return stem + number;
    }

    public static String fresh(Class<? extends Component> type, Graph graph) {
        return fresh(type, id -> graph.find(id).isPresent());
    }

    /** Whether an id is of the editor's making, and so means nothing to the user. */
    public static boolean isMadeUp(String id) {
        return MADE_UP.matcher(id).matches();
    }
}
