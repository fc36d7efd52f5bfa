package org.nmpcgraph.series.read.header;

import java.util.List;
import java.util.regex.Pattern;
import org.nmpcgraph.series.read.cells.TimeWord;

/** Knows a note that has fallen apart at its commas from a row of names. */
final class Sentences {
    private static final Pattern LABELLED =
            Pattern.compile("(?iu)(notes?|n\\.?b\\.?|remarks?|sources?|hinweis|quelle) ?: ?\\S.*");
    private static final Pattern LAST_CLAUSE = Pattern.compile("\\p{Ll}.* .*\\p{Ll}{5}\\.");
    private static final Pattern LEGEND = Pattern.compile("\\([^()\0]*\0[^()\0]*\0[^()]*\\)");

    private Sentences() {}

    static boolean isSentence(List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        return !filled.isEmpty()
                && filled.stream().noneMatch(TimeWord::isAny)
                && (LABELLED.matcher(filled.get(0)).matches()
                        || LAST_CLAUSE.matcher(filled.get(filled.size() - 1)).matches()
                        || splitsBrackets(filled));
    }

    /** A name may have one comma within its brackets, as in "Rain (mm, total)", where a legend has several. */
    private static boolean splitsBrackets(List<String> cells) {
        return LEGEND.matcher(String.join("\0", cells)).find();
    }
}
