package org.nmpcgraph.files.diagram.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The right-hand side of an equation. */
public sealed interface Expression {
    /** Stands for an equation that is missing. */
    Expression UNKNOWN = call("?", List.of());

    /** NaN for a fixed value that is not in the file, or is no number. */
    record Constant(double value) implements Expression {}

    /** Another variable. */
    record Name(Key key) implements Expression {}

    /** A function, a table or an operator, applied. A comma is the operator that makes lists. */
    record Call(Key function, List<Expression> arguments) implements Expression {
        public Call {
            arguments = List.copyOf(arguments);
        }

        public boolean is(String name) {
            return function.name().equals(name);
        }
    }

    static Expression call(String function, List<Expression> arguments) {
        return new Call(new Key(List.of(), function), arguments);
    }

    /** One expression for the equations of an array's elements. */
    static Expression anyOf(List<Expression> elements) {
        return elements.isEmpty() ? UNKNOWN : elements.size() == 1 ? elements.get(0) : call(",", elements);
    }

    /** This and all that lies within it. */
    default List<Expression> parts() {
        List<Expression> parts = new ArrayList<>(List.of(this));
        for (int at = 0; at < parts.size(); at++) {
            if (parts.get(at) instanceof Call call) {
                parts.addAll(call.arguments());
            }
        }
        return parts;
    }

    /** The variables that it mentions. */
    default List<Key> names() {
        return parts().stream()
                .flatMap(part -> part instanceof Name name ? Stream.of(name.key()) : Stream.empty())
                .distinct()
                .toList();
    }

    default Stream<Call> calls() {
        return parts().stream().filter(Call.class::isInstance).map(Call.class::cast);
    }
}
