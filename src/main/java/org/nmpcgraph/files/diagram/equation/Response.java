package org.nmpcgraph.files.diagram.equation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/**
 * What can be told of an expression without running the model.
 *
 * @param fixed its value if that never changes; NaN if it is fixed but not known
 * @param asFactor what it does to the effects of something that it multiplies, which is to say its sign
 * @param effects those of the variables that move it
 */
public record Response(OptionalDouble fixed, Effect asFactor, Map<Key, Effect> effects) {
    static Response ofConstant(double value) {
        return new Response(OptionalDouble.of(value), Effect.ofFactor(value), Map.of());
    }

    static Response ofVariable(Key key, OptionalDouble fixed) {
        return new Response(fixed, Effect.ofFactor(fixed.orElse(1)), Map.of(key, Effect.RAISES));
    }

    /** Its value, or NaN. */
    double value() {
        return fixed.orElse(Double.NaN);
    }

    /** The output of a table that has this input. Like a variable, it is taken to be positive. */
    public Response through(Effect curve) {
        return of(List.of(this), at -> curve, Effect.RAISES, Double.NaN);
    }

    Response changing() {
        return new Response(OptionalDouble.empty(), asFactor, effects);
    }

    /** A function that has the given effect for each argument. It is fixed at {@code value} if they all are fixed. */
    static Response of(List<Response> arguments, IntFunction<Effect> effectOf, Effect asFactor, double value) {
        Map<Key, Effect> effects = new LinkedHashMap<>();
        for (int at = 0; at < arguments.size(); at++) {
            Effect onward = effectOf.apply(at);
            arguments.get(at).effects.forEach((key, effect) -> effects.merge(key, effect.then(onward), Effect::beside));
        }
        if (arguments.stream().allMatch(argument -> argument.fixed.isPresent())) {
            return new Response(OptionalDouble.of(value), Effect.ofFactor(value), effects);
        }
        return new Response(OptionalDouble.empty(), asFactor, effects);
    }
}
