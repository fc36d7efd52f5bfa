package org.nmpcgraph.series.read.workbook;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a cell's number format says about its number. */
record CellFormat(Kind kind, boolean showsMilliseconds) {
    static final CellFormat NUMBER = new CellFormat(Kind.NUMBER, false);

    /** Quoted and escaped text, padding, and the brackets of colours, languages and conditions. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?!(?:h+|m+|s+)])[^]]*]");

    private static final Pattern FRACTION_OF_SECOND = Pattern.compile("(s]?)[.,]0+");
    private static final Pattern CONDITION = Pattern.compile("\\[[<>=]");
    private static final Pattern DIGITS = Pattern.compile("[0#?]|general|standard");

    enum Kind {
        NUMBER,
        PERCENT,
        DATE,
        CLOCK,
        ELAPSED
    }

    /** Reads a code of Excel's, such as {@code 0.0%} or {@code [h]:mm}. */
    static CellFormat of(String code) {
        String signs = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        String whole = FRACTION_OF_SECOND.matcher(signs).replaceAll("$1");
        // With no conditions, a third section is for zero and a fourth for text.
        List<String> sections = Stream.of(whole.split(";", -1))
                .limit(CONDITION.matcher(code).find() ? 3 : 2)
                .toList();
        return new CellFormat(kindOf(sections), !whole.equals(signs));
    }

    private static Kind kindOf(List<String> sections) {
        // Beside digits, letters are a unit that the writer did not quote.
        List<String> numeric = sections.stream()
                .filter(section -> DIGITS.matcher(section).find() && !section.contains("yy"))
                .toList();
        String time = String.join(
                ";",
                sections.stream().filter(section -> !numeric.contains(section)).toList());
        if (time.contains("[")) {
            return Kind.ELAPSED;
        }
        if (Stream.of("d", "y", "mmm").anyMatch(time::contains)) {
            return Kind.DATE;
        }
        if (time.contains("h") || time.contains("s")) {
            return Kind.CLOCK;
        }
        // A format that shows only some values as percentages must not put a column on two scales.
        boolean percent = !numeric.isEmpty() && numeric.stream().allMatch(section -> section.contains("%"));
        return percent ? Kind.PERCENT : Kind.NUMBER;
    }
}
