package org.nmpcgraph.picture.notation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Position;

/**
 * The ports of a summator that has its inputs. Each input has its own, in the order in which their sources stand round
 * it, so that no two lines cross on their way in.
 */
record Fan(List<Port> entries, Port exit) {
    private static final int FEWEST_INPUTS = 2;

    /** The angle between neighbours at which their indicator arrows are well apart. */
    private static final double SPACING = Math.toRadians(32);

    /** How far from the back of the summator an entry may lie, so that it keeps clear of the exit. */
    private static final double WIDEST = Math.toRadians(132);

    /** Further back than this, lines run side by side, so their order is that of their sources across the flow. */
    private static final double BEND_BEGINS = 80;

    static boolean isNeededBy(Component component) {
        return ComponentType.SUMMATOR.matches(component) && component.sources().size() >= FEWEST_INPUTS;
    }

    static Fan of(Figure summator, List<Figure> sources, List<Figure> readers) {
        Position centre = summator.centre();
        Position onward = readers.isEmpty() ? centre.plus(1, 0) : readers.get(0).centre();
        Port exit = summator.portFacing(onward);
        double back = Math.atan2(-exit.outward().y(), -exit.outward().x());
        Position backwards = exit.outward().times(-1);
        Position aside = new Position(-backwards.y(), backwards.x());
        double[] bearings = sources.stream()
                .map(source -> source.centre().minus(centre))
                .mapToDouble(step -> Math.atan2(step.dot(aside), Math.min(BEND_BEGINS, step.dot(backwards))))
                .toArray();
        List<Port> entries = Arrays.stream(spread(bearings))
                .mapToObj(angle -> summator.port(Math.cos(back + angle), Math.sin(back + angle)))
                .toList();
        return new Fan(entries, exit);
    }

    /** Pushes the angles apart, keeping their order. The mean of a push from either end leaves a crowd centred. */
    private static double[] spread(double[] angles) {
        int count = angles.length;
        double gap = Math.min(SPACING, 2 * WIDEST / (count - 1));
        List<Integer> order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> angles[index]))
                .toList();
        double[] spread = new double[count];
        double rising = Double.NEGATIVE_INFINITY;
        double falling = Double.POSITIVE_INFINITY;
        for (int rank = 0; rank < count; rank++) {
            int low = order.get(rank);
            int high = order.get(count - 1 - rank);
            double limit = WIDEST - gap * (count - 1 - rank);
            rising = Math.min(limit, Math.max(rising + gap, Math.max(-WIDEST, angles[low])));
            falling = Math.max(-limit, Math.min(falling - gap, Math.min(WIDEST, angles[high])));
            spread[low] += rising / 2;
            spread[high] += falling / 2;
        }
        return spread;
    }
}
