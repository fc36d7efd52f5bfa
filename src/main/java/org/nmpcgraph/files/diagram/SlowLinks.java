package org.nmpcgraph.files.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.nmpcgraph.files.diagram.equation.Effect;
import org.nmpcgraph.graph.Digraph;

/** Chooses the arrows that might act gradually: those with a delay, and one of each further loop that has no stock. */
final class SlowLinks {
    private SlowLinks() {}

    static List<Influence> among(Map<Influence, Effect> effects, Predicate<String> isStock) {
        List<Influence> slow = new ArrayList<>();
        List<Influence> instant = new ArrayList<>();
        effects.forEach((influence, effect) -> {
            if (!isStock.test(influence.effect())) {
                (effect.delayed() ? slow : instant).add(influence);
            }
        });
        // A variable with many causes is the likeliest to be a stock that was not drawn as one, so its arrows come
        // last.
        Map<String, Long> causes =
                instant.stream().collect(Collectors.groupingBy(Influence::effect, Collectors.counting()));
        instant.sort(Comparator.comparing(influence -> causes.getOrDefault(influence.effect(), 0L)));
        Map<String, List<String>> onward = new HashMap<>();
        for (Influence influence : instant) {
            if (Digraph.reach(List.of(influence.effect()), name -> onward.getOrDefault(name, List.of()))
                    .contains(influence.cause())) {
                slow.add(influence);
            } else {
                onward.computeIfAbsent(influence.cause(), name -> new ArrayList<>())
                        .add(influence.effect());
            }
        }
        return List.copyOf(slow);
    }
}
