package org.nmpcgraph.graph.law;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A formula as a tree. */
public sealed interface LawExpression {
    /** The name of a link's first input. */
    String X = "x";

    /** The name of a modulator's second input. */
    String Y = "y";

    /** A number. */
    record Literal(double value) implements LawExpression {}

    /** An input or a constant. */
    record Symbol(String name) implements LawExpression {}

    /** An operation with as many arguments as it takes. */
    record Applied(LawOperation operation, List<LawExpression> arguments) implements LawExpression {
        public Applied {
            arguments = List.copyOf(arguments);
        }

        public Applied(LawOperation operation, LawExpression... arguments) {
            this(operation, List.of(arguments));
        }

        public LawExpression first() {
            return arguments.get(0);
        }

        /** The second argument, or the only one. */
        public LawExpression last() {
            return arguments.get(arguments.size() - 1);
        }
    }

    /** Builds anything else from the tree, leaves first: its value, or its text in another language. */
    default <T> T fold(
            DoubleFunction<T> ofLiteral,
            Function<String, T> ofSymbol,
            BiFunction<LawOperation, List<T>, T> ofOperation) {
        if (this instanceof Applied applied) {
            return ofOperation.apply(
                    applied.operation(),
                    applied.arguments().stream()
                            .map(argument -> argument.fold(ofLiteral, ofSymbol, ofOperation))
                            .toList());
        }
        return this instanceof Symbol symbol
                ? ofSymbol.apply(symbol.name())
                : ofLiteral.apply(((Literal) this).value());
    }

    /** Each once, in the order of reading. */
    default List<String> symbols() {
        return this.<Stream<String>>fold(
                        value -> Stream.of(),
                        Stream::of,
                        (operation, parts) -> parts.stream().flatMap(part -> part))
                .distinct()
                .toList();
    }

    default LawExpression replacing(Function<String, LawExpression> ofSymbol) {
        return fold(Literal::new, ofSymbol, Applied::new);
    }

    default double valueWith(ToDoubleFunction<String> ofSymbol) {
        if (this instanceof Applied applied) {
            return applied.operation()
                    .apply(
                            applied.first().valueWith(ofSymbol),
                            applied.arguments().size() > 1 ? applied.last().valueWith(ofSymbol) : 0);
        }
        return this instanceof Symbol symbol ? ofSymbol.applyAsDouble(symbol.name()) : ((Literal) this).value();
    }
}
