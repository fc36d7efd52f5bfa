package org.nmpcgraph.files.diagram.vensim;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.diagram.drawn.Arrow;
import org.nmpcgraph.files.diagram.equation.Dialect;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.series.spelling.Names;

/** One object of a Vensim sketch: fields between commas, of which the first is its type and the second its number. */
record SketchLine(int line, List<String> fields) {
    static final String ARROW = "1";
    static final String WORD = "10";
    static final String VALVE = "11";
    static final String COMMENT = "12";

    private static final Pattern FIELD = Pattern.compile("\\G(" + Dialect.QUOTED + "|[^,]*+),");

    /** Only styles follow. */
    private static final int FIELDS_READ = 10;

    static SketchLine of(int line, String text) {
        return new SketchLine(
                line,
                FIELD.matcher(text + ",")
                        .results()
                        .limit(FIELDS_READ)
                        .map(field -> field.group(1))
                        .toList());
    }

    boolean is(String type) {
        return fields.size() > 1 && fields.get(0).equals(type);
    }

    String text(int field) {
        if (field >= fields.size()) {
            throw new InputException("The sketch is damaged at line " + line + ", which ends too early.");
        }
        return fields.get(field);
    }

    int number(int field) {
        String text = text(field).strip();
        if (!text.matches("-?\\d{1,9}")) {
            throw new InputException(
                    "The sketch is damaged at line " + line + ": " + Names.quoted(text) + " should be a whole number.");
        }
        return Integer.parseInt(text);
    }

    int id() {
        return number(1);
    }

    Position place() {
        return new Position(number(3), number(4));
    }

    /** Whether a word is the variable itself, and not its shadow. */
    boolean isOriginal() {
        return (number(8) & 1) != 0;
    }

    /** Whether a valve has its name in the next object. */
    boolean isAttached() {
        return (number(7) & 32) != 0;
    }

    boolean hasTextOnNextLine() {
        return is(COMMENT) && (number(8) & 4) != 0;
    }

    int from() {
        return number(2);
    }

    int to() {
        return number(3);
    }

    Optional<Sign> mark() {
        return Arrow.signOf(String.valueOf((char) number(6)));
    }

    boolean isThick() {
        return number(7) > 20;
    }

    /** Whether a pipe leads from its valve to where the flow comes from. */
    boolean isUpstream() {
        return (number(4) & 64) != 0;
    }

    boolean hasDelayMark() {
        return (number(9) & 1) != 0;
    }
}
