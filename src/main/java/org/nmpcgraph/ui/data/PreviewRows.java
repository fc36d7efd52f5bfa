package org.nmpcgraph.ui.data;

import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.PlainNumber;
import org.nmpcgraph.ui.document.Document;

/**
 * A file's rows as the import view lists them. Records follow one another, and categories keep their words.
 *
 * @param starts the first row of each record
 */
record PreviewRows(Records records, List<Bindings> parts, int[] starts, int count, List<ColumnSummary> summaries) {
    /** May be slow. */
    static PreviewRows of(Table table) {
        Graph blank = Document.BLANK.graph();
        Records records = Records.of(blank, table);
        List<Bindings> parts =
                records.tables().stream().map(own -> Bindings.of(blank, own)).toList();
        int[] starts = new int[parts.size()];
        Arrays.setAll(
                starts,
                part -> part == 0
                        ? 0
                        : starts[part - 1] + parts.get(part - 1).table().rowCount());
        Table all = parts.size() == 1 ? parts.get(0).table() : records.stacked(blank);
        return new PreviewRows(
                records,
                parts,
                starts,
                all.rowCount(),
                ColumnSummary.of(all, parts.get(0).categories()));
    }

    String recordAt(int row) {
        return records.names().get(partAt(row));
    }

    String timeAt(int row) {
        return parts.get(partAt(row)).table().time().label(row - starts[partAt(row)]);
    }

    String cellAt(int row, Column column) {
        List<String> texts = parts.get(partAt(row)).categories().textsOf(column.name());
        return texts.isEmpty() ? PlainNumber.format(column.values()[row]) : texts.get(row - starts[partAt(row)]);
    }

    private int partAt(int row) {
        int found = Arrays.binarySearch(starts, row);
        return found >= 0 ? found : -found - 2;
    }
}
