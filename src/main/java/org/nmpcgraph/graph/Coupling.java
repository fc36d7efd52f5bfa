package org.nmpcgraph.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bilateral coupling: one input, and an unknown monotone function that calibration learns. */
public record Coupling(
        String id,
        Kind kind,
        Variant variant,
        @Nullable String input,
        @Nullable Position position,
        String note) implements Component {

    /** How the function ties the output to the input. */
    public enum Kind {
        /** The input's level sets the output's rate. */
        INTEGRATIVE,
        /** The input's level sets the output's level. */
        SYNCHRONOUS,
        /** The input's rate sets the output's level. */
        DIFFERENTIAL
    }

    public static Coupling of(String id, Kind kind, Variant variant, @Nullable String input) {
        return new Coupling(id, kind, variant, input, null, "");
    }

    @Override
    public List<String> sources() {
        return input == null ? List.of() : List.of(input);
    }

    public Coupling withKind(Kind newKind) {
        return new Coupling(id, newKind, variant, input, position, note);
    }

    public Coupling withVariant(Variant newVariant) {
        return new Coupling(id, kind, newVariant, input, position, note);
    }

    public Coupling withInput(@Nullable String newInput) {
        return new Coupling(id, kind, variant, newInput, position, note);
    }

    @Override
    public Coupling withPosition(@Nullable Position newPosition) {
        return new Coupling(id, kind, variant, input, newPosition, note);
    }

    @Override
    public Coupling withNote(String newNote) {
        return new Coupling(id, kind, variant, input, position, newNote);
    }
}
