package org.nmpcgraph.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.law.Law;

/**
 * A bilateral coupling: one input, and an unknown monotone function that calibration learns.
 *
 * @param straight whether the function is held to a straight line
 * @param delay only for a coupling that reads a driver
 * @param law the function, where the user knows its form. It overrules {@code straight}.
 */
public record Coupling(
        String id,
        Kind kind,
        Variant variant,
        @Nullable String input,
        boolean straight,
        Delay delay,
        @Nullable Law law,
        @Nullable Position position,
        String note)
        implements Component {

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
        return new Coupling(id, kind, variant, input, false, Delay.NONE, null, null, "");
    }

    @Override
    public List<String> sources() {
        return input == null ? List.of() : List.of(input);
    }

    public boolean isDelayed() {
        return !delay.equals(Delay.NONE);
    }

    public Coupling withKind(Kind newKind) {
        return new Coupling(id, newKind, variant, input, straight, delay, law, position, note);
    }

    public Coupling withVariant(Variant newVariant) {
        return new Coupling(id, kind, newVariant, input, straight, delay, law, position, note);
    }

    public Coupling withInput(@Nullable String newInput) {
        return new Coupling(id, kind, variant, newInput, straight, delay, law, position, note);
    }

    public Coupling withStraight(boolean newStraight) {
        return new Coupling(id, kind, variant, input, newStraight, delay, law, position, note);
    }

    public Coupling withLaw(@Nullable Law newLaw) {
        return new Coupling(id, kind, variant, input, straight && newLaw == null, delay, newLaw, position, note);
    }

    public Coupling withDelay(Delay newDelay) {
        return new Coupling(id, kind, variant, input, straight, newDelay, law, position, note);
    }

    @Override
    public Coupling withPosition(@Nullable Position newPosition) {
        return new Coupling(id, kind, variant, input, straight, delay, law, newPosition, note);
    }

    @Override
    public Coupling withNote(String newNote) {
        return new Coupling(id, kind, variant, input, straight, delay, law, position, newNote);
    }
}
