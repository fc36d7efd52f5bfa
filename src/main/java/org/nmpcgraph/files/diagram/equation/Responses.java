package org.nmpcgraph.files.diagram.equation;

import static org.nmpcgraph.files.diagram.equation.Effect.LOWERS;
import static org.nmpcgraph.files.diagram.equation.Effect.RAISES;
import static org.nmpcgraph.files.diagram.equation.Effect.UNCLEAR;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.nmpcgraph.graph.Sign;

/**
 * Works out the {@link Response} of expressions. Variables are taken to be positive, as most in a diagram are.
 *
 * @param constants the values of the variables that are known to be fixed
 * @param curves the effect of each table's input
 */
public record Responses(Map<Key, Double> constants, Map<Key, Effect> curves) {
    private static final Effect LAGS = new Effect(Sign.PLUS, true, true);
    private static final Pattern LAGGING = Pattern.compile("(?:smooth|smth|delay).*|previous");
    private static final Pattern FIXING = Pattern.compile("init|initial|tabbed array|get .* constants|elmcount|size");

    public Response of(Expression expression) {
        if (expression instanceof Expression.Call call) {
            List<Response> arguments = new ArrayList<>();
            for (Expression argument : call.arguments()) {
                arguments.add(of(argument));
            }
            Effect curve = curves.get(call.function());
            if (curve != null && arguments.size() == 1) {
                return arguments.get(0).through(curve);
            }
            if (call.function().name().startsWith("lookup")
                    && arguments.size() == 2
                    && call.arguments().get(0) instanceof Expression.Name table) {
                return arguments.get(1).through(curves.getOrDefault(table.key(), UNCLEAR));
            }
            return ofFunction(call.function().name(), arguments);
        }
        if (expression instanceof Expression.Name name) {
            Double value = constants.get(name.key());
            return Response.ofVariable(name.key(), value == null ? OptionalDouble.empty() : OptionalDouble.of(value));
        }
        return Response.ofConstant(((Expression.Constant) expression).value());
    }

    private static Response ofFunction(String name, List<Response> arguments) {
        if (FIXING.matcher(name).matches()) {
            return Response.ofConstant(Double.NaN);
        }
        if (arguments.isEmpty()) {
            return unclear(arguments);
        }
        Response first = arguments.get(0);
        if (LAGGING.matcher(name).matches()) {
            // After the input and the time come first values and orders.
            return Response.of(
                            arguments.subList(0, Math.min(2, arguments.size())),
                            at -> at == 0 ? LAGS : UNCLEAR,
                            first.asFactor(),
                            Double.NaN)
                    .changing();
        }
        return switch (name) {
            case "integ", "active initial", "step", "ramp" -> first.changing();
            case ",", "+", "min", "max", "sum", "mean", "vmin", "vmax" -> rising(name, arguments);
            case "exp", "sqrt" -> first.through(RAISES);
            case "ln", "log10", "int", "integer", "round", "arctan", "tanh" ->
                Response.of(arguments, at -> RAISES, UNCLEAR, Double.NaN);
            case "abs" -> first.through(first.asFactor());
            case "if then else" ->
                Response.of(
                        arguments,
                        at -> at == 0 ? UNCLEAR : RAISES,
                        commonSign(arguments.subList(1, arguments.size())),
                        Double.NaN);
            default -> arguments.size() < 2 ? unclear(arguments) : ofPair(name, arguments);
        };
    }

    private static Response ofPair(String name, List<Response> arguments) {
        Response left = arguments.get(0);
        Response right = arguments.get(1);
        Effect product = left.asFactor().then(right.asFactor());
        return switch (name) {
            case "-" ->
                Response.of(
                        arguments,
                        either(RAISES, LOWERS),
                        left.asFactor().beside(right.asFactor().then(LOWERS)),
                        left.value() - right.value());
            case "*" ->
                Response.of(
                        arguments, either(right.asFactor(), left.asFactor()), product, left.value() * right.value());
            case "/", "//", "zidz", "xidz", "safediv" ->
                Response.of(
                        arguments,
                        either(right.asFactor(), left.asFactor().then(LOWERS)),
                        product,
                        left.value() / right.value());
            case "^", "power" ->
                Response.of(
                        arguments,
                        either(
                                right.asFactor().then(left.asFactor().equals(RAISES) ? RAISES : UNCLEAR),
                                left.value() > 1 ? RAISES : left.value() < 1 ? LOWERS : UNCLEAR),
                        RAISES,
                        Math.pow(left.value(), right.value()));
            default -> unclear(arguments);
        };
    }

    private static Response rising(String name, List<Response> arguments) {
        boolean floored = name.equals("max")
                && arguments.stream().anyMatch(argument -> argument.asFactor().equals(RAISES));
        double value = name.equals("+")
                ? arguments.stream().mapToDouble(Response::value).sum()
                : Double.NaN;
        return Response.of(arguments, at -> RAISES, floored ? RAISES : commonSign(arguments), value);
    }

    /** It may read the time or draw random numbers, so it is never fixed. */
    private static Response unclear(List<Response> arguments) {
        return Response.of(arguments, at -> UNCLEAR, UNCLEAR, Double.NaN).changing();
    }

    private static Effect commonSign(List<Response> arguments) {
        return arguments.stream().map(Response::asFactor).reduce(Effect::beside).orElse(UNCLEAR);
    }

    /** A third argument is what a safe division gives instead. */
    private static IntFunction<Effect> either(Effect ofLeft, Effect ofRight) {
        return at -> at == 0 ? ofLeft : at == 1 ? ofRight : RAISES;
    }
}
