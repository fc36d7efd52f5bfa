package org.nmpcgraph.series.read.values;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.spelling.MissingMarkers;
import org.nmpcgraph.series.spelling.Names;

/** Words for 1 and 0. They count only where a whole column keeps to them, since "No" is also a header and a country. */
final class YesOrNo {
    private static final String PAIRS = "yes/no y/n true/false t/f on/off ja/nein j/n wahr/falsch oui/non vrai/faux"
            + " si/no verdadero/falso vero/falso sim/nao verdadeiro/falso ja/nee waar/onwaar evet/hayir dogru/yanlis";

    private static final Set<String> YES = side(0);
    private static final Set<String> NO = side(1);

    private YesOrNo() {}

    /** The column with its words as 1 and 0; empty if it holds anything else. */
    static Optional<TextColumn> asNumbers(TextColumn column, List<String> ownMarkers) {
        Set<String> ones = new HashSet<>();
        Set<String> zeros = new HashSet<>();
        boolean onlyAnswers = column.cells()
                .distinct()
                .filter(cell -> !cell.isEmpty() && !MissingMarkers.contains(cell) && !ownMarkers.contains(cell))
                .allMatch(cell -> YES.contains(Names.key(cell))
                        ? ones.add(cell)
                        : NO.contains(Names.key(cell)) && zeros.add(cell));
        boolean evident = (!ones.isEmpty() && !zeros.isEmpty())
                || Stream.concat(ones.stream(), zeros.stream()).anyMatch(word -> !mayBeCode(word));
        return onlyAnswers && evident
                ? Optional.of(column.rewritten(cell -> ones.contains(cell) ? "1" : zeros.contains(cell) ? "0" : null))
                : Optional.empty();
    }

    /** Like F for female or NO for Norway. */
    private static boolean mayBeCode(String word) {
        return word.length() == 1 || (word.length() == 2 && word.equals(word.toUpperCase(Locale.ROOT)));
    }

    private static Set<String> side(int index) {
        return Stream.of(PAIRS.split(" "))
                .map(pair -> pair.split("/", -1)[index])
                .collect(Collectors.toUnmodifiableSet());
    }
}
