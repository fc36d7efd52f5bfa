package org.nmpcgraph.model.structure;

import java.util.Map;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.law.LawExpression;

/** What formulas and starting values tell of the sizes of state variables that have no data. */
record LawScales(Structure structure, Map<String, Scale> scales, double timeStep) {
    /** Adds the scales that follow from the known ones, and returns whether there were any. */
    boolean spread() {
        int before = scales.size();
        for (String variable : structure.variables()) {
            structure.startOf(variable).stream()
                    .filter(start -> start != 0)
                    .forEach(start -> scales.putIfAbsent(variable, new Scale(start / 2, Math.abs(start) / 2)));
        }
        for (LearnedLink link : structure.links()) {
            link.law()
                    .filter(law -> law.learned().isEmpty() && link.type() != ComponentType.DIFFERENTIAL)
                    .ifPresent(law -> spreadThrough(link, law.withGivenValues()));
        }
        return scales.size() > before;
    }

    private void spreadThrough(LearnedLink link, LawExpression formula) {
        String output = structure.wholeOf(link.id());
        boolean givesRate = link.type() == ComponentType.INTEGRATIVE;
        Scale first = scales.get(link.inputs().get(0));
        Scale second = scales.get(link.inputs().get(link.inputs().size() - 1));
        Scale known = scales.get(output);
        if (first != null && second != null) {
            Scale given = Scale.of(IntStream.range(0, 9)
                    .mapToDouble(point -> formula.valueWith(name -> name.equals(LawExpression.X)
                            ? first.toUser(point % 3 - 1)
                            : second.toUser(Math.floorDiv(point, 3) - 1)))
                    .filter(Double::isFinite)
                    .toArray());
            scales.putIfAbsent(
                    output, givesRate ? new Scale(0, Math.hypot(given.center(), given.spread()) * timeStep) : given);
        } else if (known != null && link.inputs().size() == 1) {
            Scale wanted = givesRate ? new Scale(0, known.spread() / timeStep) : known;
            double atZero = formula.valueWith(input -> 0);
            double slope = formula.valueWith(input -> 1) - atZero;
            // Only a straight line can be followed backwards from two points.
            if (Math.abs((formula.valueWith(input -> -2) - atZero) / slope + 2) < 1e-6) {
                scales.put(
                        link.inputs().get(0),
                        new Scale((wanted.center() - atZero) / slope, wanted.spread() / Math.abs(slope)));
            }
        }
    }
}
