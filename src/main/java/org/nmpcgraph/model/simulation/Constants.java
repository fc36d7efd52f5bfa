package org.nmpcgraph.model.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * All that calibration chooses, in standard scores. The array is never written to.
 *
 * @param functions one for each of the structure's links
 * @param initialState the state at the first row
 */
public record Constants(List<MonotoneFunction> functions, double[] initialState) {
    public Constants {
        functions = List.copyOf(functions);
    }

    /** Each function's place in {@link #toVector}, and lastly the place of the state. */
    public int[] offsets() {
        int[] offsets = new int[functions.size() + 1];
        for (int link = 0; link < functions.size(); link++) {
            offsets[link + 1] = offsets[link] + functions.get(link).size();
        }
        return offsets;
    }

    public double[] toVector() {
        return Stream.concat(functions.stream().map(MonotoneFunction::coefficients), Stream.of(initialState))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** Other values on the same knots. */
    public Constants withVector(double[] vector) {
        List<MonotoneFunction> changed = new ArrayList<>();
        int offset = 0;
        for (MonotoneFunction function : functions) {
            changed.add(function.withCoefficients(Arrays.copyOfRange(vector, offset, offset + function.size())));
            offset += function.size();
        }
        return new Constants(changed, Arrays.copyOfRange(vector, offset, vector.length));
    }

    public Constants withFunction(int link, MonotoneFunction function) {
        List<MonotoneFunction> changed = new ArrayList<>(functions);
        changed.set(link, function);
        return new Constants(changed, initialState);
    }

    /** Their starting state, which is that of one network, for another. What they lack keeps the given value. */
    public double[] stateFor(Network other, Network own, double[] otherwise) {
        int[] places =
                other.stateIds().stream().mapToInt(own.stateIds()::indexOf).toArray();
        return Vectors.of(places.length, state -> places[state] < 0 ? otherwise[state] : initialState[places[state]]);
    }
}
