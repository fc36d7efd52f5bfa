package org.nmpcgraph.series.spelling;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares and quotes the names of columns and parameters the way a person would. */
public final class Names {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;
    private static final Pattern IGNORED = Pattern.compile("^'(?=[=+@-])|[\\u0300-\\u036f\\p{Z}\\p{Cf}\\s_.-]+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern TRAILING_UNIT = Pattern.compile("(?<=.)[(\\[]([^()\\[\\]]{1,30})[)\\]]$");

    private Names() {}

    /**
     * What is left of a name without its case, accents, spaces, the marks that stand in for spaces, and the apostrophe
     * with which a CSV file keeps it from being run as a formula.
     */
    public static String key(String name) {
        // Upper case first, which turns ß into SS and the dotless ı into I.
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        return IGNORED.matcher(folded).replaceAll("");
    }

    /** The keys of the words in a name such as "MESS_DATUM" or "hourEnding". */
    public static List<String> words(String name) {
        return BETWEEN_WORDS
                .splitAsStream(name)
                .map(Names::key)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The "mm" of "Rain (mm)", or the empty string. */
    public static String unitIn(String name) {
        Matcher unit = TRAILING_UNIT.matcher(name);
        return unit.find() ? unit.group(1).strip() : "";
    }

    /** The "Rain" of "Rain (mm)". */
    public static String withoutUnit(String name) {
        return TRAILING_UNIT.matcher(name).replaceFirst("").strip();
    }

    /** Some text in quotation marks, cut short and on one line, for a message. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return "“" + shown.replaceAll("\\p{Cntrl}", " ") + "”";
    }

    /** The first few names in quotation marks, and how many more there are. */
    public static String listed(List<String> names) {
        String first = names.stream().limit(LONGEST_LIST).map(Names::quoted).collect(Collectors.joining(", "));
        return names.size() > LONGEST_LIST ? first + " and " + (names.size() - LONGEST_LIST) + " more" : first;
    }
}
