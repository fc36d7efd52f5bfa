package org.nmpcgraph.calibration.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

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
        Deque<Element> readers = new ArrayDeque<>();
        for (int parameter = 0; parameter < measuredNodes.length; parameter++) {
            Element element = byOutput.get(measuredNodes[parameter]);
            if (element != null) {
                add(new ToParameter(element, parameter), readers);
            }
        }
        byOutput.keySet().removeAll(choices.keySet());
        while (!readers.isEmpty()) {
            Element reader = readers.remove();
            for (int input = 0; input < reader.inputs().length; input++) {
                Element element = byOutput.get(reader.inputs()[input]);
                if (element != null) {
                    add(new Through(element, reader, input), readers);
                }
            }
        }
    }

    private void add(Path path, Deque<Element> newlyReached) {
        if (!choices.containsKey(path.from().output())) {
            newlyReached.add(path.from());
        }
        choices.computeIfAbsent(path.from().output(), any -> new ArrayList<>()).add(path);
    }

    /**
     * One path for each element, all equally likely, and each listed after the path that it goes on with. Choices that
     * only lead round a latent loop are drawn again.
     */
    List<Path> draw(RandomGenerator random) {
        Map<Integer, Path> drawn = new LinkedHashMap<>();
        while (drawn.size() < choices.size()) {
            List<Path> chosen = new ArrayList<>();
            choices.values().forEach(own -> chosen.add(own.get(random.nextInt(own.size()))));
            for (int before = -1; before < drawn.size(); ) {
                before = drawn.size();
                for (Path path : chosen) {
                    if (!(path instanceof Through step)
                            || drawn.containsKey(step.reader().output())) {
                        drawn.putIfAbsent(path.from().output(), path);
                    }
                }
            }
        }
        return List.copyOf(drawn.values());
    }
}
