package org.nmpcgraph.calibration.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Digraph;

/** The ways from each element's output to the measurements, of which a backward pass takes one at random. */
final class OutputPaths {
    /** The first step on the way from an element's output. */
    sealed interface Path {
        Element from();
    }

    /** To a measured parameter, by its index among the outputs. */
    record ToParameter(Element from, int parameter) implements Path {}

    /** Into one input of another element. */
    record Through(Element from, Element reader, int input) implements Path {}

    /** By output node, for the elements that lead to a measurement. */
    private final Map<Integer, List<Path>> choices = new TreeMap<>();

    OutputPaths(List<Element> elements, int[] measuredNodes) {
        Map<Integer, Element> byOutput = new HashMap<>();
        elements.forEach(element -> byOutput.put(element.output(), element));
        for (int parameter = 0; parameter < measuredNodes.length; parameter++) {
            Element element = byOutput.get(measuredNodes[parameter]);
            if (element != null) {
                add(new ToParameter(element, parameter));
            }
        }
        Set<Integer> measured = Set.copyOf(choices.keySet());
        Set<Integer> informed = Digraph.reach(List.copyOf(choices.keySet()), node -> inputsOf(byOutput.get(node)));
        for (Element reader : elements) {
            for (int input = 0; input < reader.inputs().length; input++) {
                Element element = byOutput.get(reader.inputs()[input]);
                if (element != null && informed.contains(reader.output()) && !measured.contains(element.output())) {
                    add(new Through(element, reader, input));
                }
            }
        }
    }

    private static List<Integer> inputsOf(@Nullable Element element) {
        return element == null
                ? List.of()
                : Arrays.stream(element.inputs()).boxed().toList();
    }

    private void add(Path path) {
        choices.computeIfAbsent(path.from().output(), node -> new ArrayList<>()).add(path);
    }

    /**
     * One path for each element, all equally likely, and each listed after the path that it goes on with. Choices that
     * only lead round a latent loop are drawn again.
     */
    List<Path> draw(RandomGenerator random) {
        List<Path> drawn = new ArrayList<>();
        Set<Integer> settled = new HashSet<>();
        while (settled.size() < choices.size()) {
            Deque<Path> ready = new ArrayDeque<>();
            Map<Integer, List<Path>> waitingFor = new HashMap<>();
            choices.forEach((node, paths) -> {
                if (settled.contains(node)) {
                    return;
                }
                Path path = paths.get(random.nextInt(paths.size()));
                if (path instanceof Through step
                        && !settled.contains(step.reader().output())) {
                    waitingFor
                            .computeIfAbsent(step.reader().output(), reader -> new ArrayList<>())
                            .add(path);
                } else {
                    ready.add(path);
                }
            });
            while (!ready.isEmpty()) {
                Path path = ready.remove();
                drawn.add(path);
                settled.add(path.from().output());
                ready.addAll(waitingFor.getOrDefault(path.from().output(), List.of()));
            }
        }
        return drawn;
    }
}
