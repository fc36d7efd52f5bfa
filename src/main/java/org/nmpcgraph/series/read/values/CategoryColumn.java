package org.nmpcgraph.series.read.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.nmpcgraph.series.TextSeries;
import org.nmpcgraph.series.read.cells.TextColumn;

/**
 * A column of text with few values, such as the kind of a promotion.
 *
 * @param texts one for each row of the file; empty where it is missing
 */
public record CategoryColumn(TextColumn source, List<String> texts, int valueCount) {
    /**
     * Nothing if it has too many values. Case does not tell values apart. Where cells are blank before the last value,
     * a blank is a value too: that nothing happens.
     */
    public static Optional<CategoryColumn> of(TextColumn source) {
        Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<String> texts = new ArrayList<>();
        boolean hasInnerBlank = false;
        for (int row = 0; row < source.size() && spellings.size() <= TextSeries.MOST_CATEGORIES; row++) {
            String text = source.text(row);
            texts.add(text.isEmpty() ? "" : spellings.computeIfAbsent(text, first -> first));
            hasInnerBlank |= row > 0 && !text.isEmpty() && texts.get(row - 1).isEmpty();
        }
        if (hasInnerBlank) {
            Collections.replaceAll(texts, "", TextSeries.NOTHING);
        }
        return Optional.of(new CategoryColumn(source, texts, spellings.size() + (hasInnerBlank ? 1 : 0)))
                .filter(any -> spellings.size() <= TextSeries.MOST_CATEGORIES);
    }

    /** Whether its values vary and recur, as those of a driver would. */
    public boolean isTelling() {
        return valueCount > 1 && texts.size() >= 4 * valueCount;
    }
}
