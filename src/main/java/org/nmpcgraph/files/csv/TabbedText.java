package org.nmpcgraph.files.csv;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nmpcgraph.picture.table.ResultTable;

/** A table as spreadsheets and word processors take it from the clipboard. */
public final class TabbedText {
    private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+(e[-+]?\\d+)?%?");

    private TabbedText() {}

    public static String of(ResultTable table) {
        return table.texts()
                .map(row -> row.stream().map(TabbedText::cellOf).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String cellOf(String text) {
        return NUMBER.matcher(text).matches()
                ? text
                : TableCsv.harmless(text.replaceAll("\\p{Cc}", " ").replace('"', '”'));
    }
}
