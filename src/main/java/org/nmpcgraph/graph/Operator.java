package org.nmpcgraph.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.law.Law;

/** Joins several influences, each with its own indicator arrow. */
public record Operator(
        String id,
        Kind kind,
        List<Input> inputs,
        @Nullable Law law,
        @Nullable Position position,
        String note) implements Component {

    /** How the inputs are joined. */
    public enum Kind {
        /** The signed sum of two or more inputs; nothing to learn. */
        SUMMATOR,
        /** An unknown surface, monotone in each of exactly two inputs. */
        MODULATOR
    }

    /** One influence on an operator. */
    public record Input(String from, Sign sign) {}

    public Operator {
        inputs = List.copyOf(inputs);
    }

    public static Operator of(String id, Kind kind, Input... inputs) {
        return new Operator(id, kind, List.of(inputs), null, null, "");
    }

    @Override
    public List<String> sources() {
        return inputs.stream().map(Input::from).toList();
    }

    public Operator withKind(Kind newKind) {
        return new Operator(id, newKind, inputs, newKind == Kind.SUMMATOR ? null : law, position, note);
    }

    public Operator withLaw(@Nullable Law newLaw) {
        return new Operator(id, kind, inputs, newLaw, position, note);
    }

    public Operator withInputs(List<Input> newInputs) {
        return new Operator(id, kind, newInputs, law, position, note);
    }

    @Override
    public Operator withPosition(@Nullable Position newPosition) {
        return new Operator(id, kind, inputs, law, newPosition, note);
    }

    @Override
    public Operator withNote(String newNote) {
        return new Operator(id, kind, inputs, law, position, newNote);
    }
}
