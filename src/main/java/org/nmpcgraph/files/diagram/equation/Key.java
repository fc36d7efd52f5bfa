package org.nmpcgraph.files.diagram.equation;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Identifies a variable or function. Both formats ignore case and quotes in names, and take an underscore for a space. */
public record Key(List<String> modules, String name) {
    private static final Pattern GAPS = Pattern.compile("(?:\\\\[nr]|[\\s\\h_\\p{Cc}])++");

    public Key {
        modules = List.copyOf(modules);
    }

    public static Key of(String written) {
        return of(List.of(), written);
    }

    public static Key of(List<String> modules, String written) {
        return new Key(modules, readable(written).toLowerCase(Locale.ROOT));
    }

    /** A name as its author sees it, on one line. */
    public static String readable(String written) {
        String name = written.strip();
        if (name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")) {
            name = name.substring(1, name.length() - 1);
        }
        return GAPS.matcher(name.replace("\\\"", "\"")).replaceAll(" ").strip();
    }
}
