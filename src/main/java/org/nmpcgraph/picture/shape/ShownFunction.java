package org.nmpcgraph.picture.shape;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.structure.BoxCox;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.Structure;

/**
 * A learned function as the user reads it. Where the model takes an output as a logarithm, a function that reads it is
 * shown over the output's own unit, and one that adds to it is shown as the change in percent that it makes.
 */
final class ShownFunction {
    /** An output that is taken in percent, and the sign with which a function adds to its logarithm. */
    private record Logarithm(String variable, Sign sign) {}

    private final Structure structure;
    private final Scaling scaling;
    private final Component component;
    private final MonotoneFunction function;
    private final Optional<Logarithm> logarithm;
    private final List<Coverage> inputs;

    ShownFunction(Model model, String id) {
        structure = model.structure();
        scaling = model.lead().scaling();
        component = model.graph().get(id);
        function = model.lead().function(id);
        logarithm = logarithmFedBy(id, Sign.PLUS, new HashSet<>());
        inputs = IntStream.range(0, component.sources().size())
                .mapToObj(input -> new Coverage(Arrays.stream(definedPart(model, input))
                        .map(value -> shown(input, value))
                        .toArray()))
                .toList();
    }

    /** The ends of a coverage are rounded outwards, perhaps to where a formula is undefined. */
    private double[] definedPart(Model model, int input) {
        double[] all = model.coverageOf(component.id(), input);
        double other = new Coverage(
                        model.coverageOf(component.id(), component.sources().size() - 1 - input))
                .median();
        double[] defined = Arrays.stream(all)
                .filter(own -> Double.isFinite(input == 0 ? function.value(own, other) : function.value(other, own)))
                .toArray();
        return defined.length > 1 ? defined : all;
    }

    List<Coverage> inputs() {
        return inputs;
    }

    /** The output that it changes in percent, if it does. */
    Optional<String> actsInPercentOn() {
        return logarithm.map(Logarithm::variable);
    }

    boolean readsInPercent(int input) {
        return ComponentType.DIFFERENTIAL.matches(component)
                && !transformOf(input).isPlain();
    }

    /** A change of level in percent is counted from the function's value at the median of its inputs. */
    double value(double first, double second) {
        double own = learnedAt(first, second);
        if (logarithm.isEmpty()) {
            // A formula of two inputs may be undefined in a corner that the data never reach.
            return Double.isFinite(own) ? own : 0;
        }
        int sign = logarithm.get().sign().factor();
        double usual =
                learnedAt(inputs.get(0).median(), inputs.get(inputs.size() - 1).median());
        return 100 * (ComponentType.INTEGRATIVE.matches(component) ? sign * own : Math.expm1(sign * (own - usual)));
    }

    /** A small change of the learned function's output, as it is shown. */
    double shownChange(double change) {
        return logarithm.isPresent() ? 100 * change : change;
    }

    private double learnedAt(double first, double second) {
        return function.value(learned(0, first), component.sources().size() > 1 ? learned(1, second) : 0);
    }

    private double shown(int input, double learned) {
        return readsInPercent(input) ? 100 * learned : transformOf(input).invert(learned);
    }

    private double learned(int input, double shown) {
        return readsInPercent(input) ? shown / 100 : transformOf(input).apply(shown);
    }

    private BoxCox transformOf(int input) {
        return scaling.transformOf(structure.originOf(component.sources().get(input)));
    }

    private Optional<Logarithm> logarithmFedBy(String id, Sign sign, Set<String> passed) {
        if (!scaling.transformOf(id).isPlain()) {
            return Optional.of(new Logarithm(id, sign));
        }
        return structure.graph().consumersOf(id).stream()
                .filter(reader -> ComponentType.SUMMATOR.matches(reader) && passed.add(reader.id()))
                .map(Operator.class::cast)
                .flatMap(sum ->
                        logarithmFedBy(
                                sum.id(),
                                sign.times(sum.inputs()
                                        .get(sum.sources().indexOf(id))
                                        .sign()),
                                passed)
                                .stream())
                .findFirst();
    }
}
