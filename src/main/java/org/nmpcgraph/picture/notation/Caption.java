package org.nmpcgraph.picture.notation;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.regex.Pattern;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;

/**
 * The text in a parameter's box. Widths are generous estimates and not measured, so that a graph has the same geometry
 * whatever fonts are installed.
 */
record Caption(String name, List<String> nameLines, int size, String detail) {
    static final Caption NONE = new Caption("", List.of(), 0, "");

    private static final double READABLE_PIXELS = 11;
    private static final int LARGEST = 24;

    private static final double WIDEST_LINE = 196;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\s\\uFFFE\\uFFFF]+");

    static Caption of(Parameter parameter) {
        String bare = printable(Labels.nameOf(parameter));
        String name = parameter.measured() ? bare : "(" + bare + ")";
        String range = parameter.range().equals(Range.UNBOUNDED)
                ? ""
                : "[" + limit(parameter.range().min()) + " .. "
                        + limit(parameter.range().max()) + "]";
        String detail = (printable(parameter.unit()) + " " + range).strip();
        return new Caption(
                name,
                wrapped(name),
                DrawingSurface.Lettering.NAME.size(),
                shortened(detail, DrawingSurface.Lettering.DETAIL));
    }

    /** As the picture shrinks the name grows, as far as its box allows. The detail gives way to it. */
    Caption readableAt(double zoom, Rectangle2D box) {
        for (int larger = (int) Math.min(LARGEST, READABLE_PIXELS / zoom); larger > size; larger--) {
            DrawingSurface.Lettering lettering = new DrawingSurface.Lettering(larger, true, false);
            int end = fittingLength(name, lettering, box.getWidth());
            if (end == name.length()) {
                return new Caption(name, List.of(name), larger, detail);
            }
            int space = name.lastIndexOf(' ', end);
            if (space > 0 && widthOf(name.substring(space + 1), lettering) <= box.getWidth()) {
                return new Caption(name, List.of(name.substring(0, space), name.substring(space + 1)), larger, "");
            }
        }
        return this;
    }

    double lineHeight() {
        return size + 4;
    }

    double width() {
        double widest = widthOf(detail, DrawingSurface.Lettering.DETAIL);
        for (String line : nameLines) {
            widest = Math.max(widest, widthOf(line, DrawingSurface.Lettering.NAME));
        }
        return widest;
    }

    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ").strip();
    }

    private static String limit(double value) {
        if (Double.isInfinite(value)) {
            return value < 0 ? "-∞" : "∞";
        }
        return Numerals.rounded(value, 6);
    }

    private static List<String> wrapped(String name) {
        int end = fittingLength(name, DrawingSurface.Lettering.NAME, WIDEST_LINE);
        if (end == name.length()) {
            return List.of(name);
        }
        int space = name.lastIndexOf(' ', end);
        int split = space > end / 3 ? space : end;
        return List.of(
                name.substring(0, split), shortened(name.substring(split).strip(), DrawingSurface.Lettering.NAME));
    }

    private static String shortened(String text, DrawingSurface.Lettering lettering) {
        return widthOf(text, lettering) <= WIDEST_LINE
                ? text
                : text.substring(0, fittingLength(text, lettering, WIDEST_LINE - lettering.size())) + "…";
    }

    private static int fittingLength(String text, DrawingSurface.Lettering lettering, double room) {
        int end = 0;
        double used = 0;
        while (end < text.length()) {
            int character = text.codePointAt(end);
            used += advanceOf(character, lettering);
            if (used > room) {
                break;
            }
            end += Character.charCount(character);
        }
        return end;
    }

    private static double widthOf(String text, DrawingSurface.Lettering lettering) {
        return text.codePoints()
                .mapToDouble(character -> advanceOf(character, lettering))
                .sum();
    }

    private static double advanceOf(int character, DrawingSurface.Lettering lettering) {
        double ems;
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            ems = 0;
        } else if (character >= 0x2E80 || "mwMW%@…∞".indexOf(character) >= 0) {
            ems = 1.05;
        } else if (" iljtfrI.,:;'()[]-/".indexOf(character) >= 0) {
            ems = 0.42;
        } else {
            ems = Character.isUpperCase(character) || character > 0x24F ? 0.77 : 0.69;
        }
        return ems * lettering.size() * (lettering.bold() ? 1 : 0.92);
    }
}
