package org.nmpcgraph.files.diagram.vensim;

import java.util.regex.Pattern;
import org.nmpcgraph.files.diagram.drawn.Diagram;

/** Reads a Vensim file: equations, then the sketch, then settings. */
public final class VensimDiagram {
    private static final String SKETCH = "\\\\\\---///";
    private static final String SETTINGS = "///---\\\\\\";
    private static final Pattern FIRST_ENTRY = Pattern.compile("[^~\\x00]*+~[^~\\x00]*+~[^|\\x00]*+\\|");

    private VensimDiagram() {}

    public static boolean recognises(String text) {
        return text.startsWith("{UTF-8}")
                || text.contains(SKETCH)
                || FIRST_ENTRY.matcher(text).lookingAt();
    }

    public static Diagram read(String text) {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        int sketch = indexOrEnd(lines, SKETCH, 0);
        Diagram diagram = new Diagram();
        VensimEquations.read(lines.substring(0, sketch), diagram);
        int firstLine = 1 + (int) lines.substring(0, sketch).lines().count();
        int settings = indexOrEnd(lines, SETTINGS, sketch);
        VensimSketch.read(lines.substring(sketch, settings).lines().toList(), firstLine, diagram);
        return diagram;
    }

    private static int indexOrEnd(String text, String mark, int from) {
        int found = text.indexOf(mark, from);
        return found < 0 ? text.length() : found;
    }
}
