package org.nmpcgraph.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TableJoin;

/**
 * A document's data files and their join.
 *
 * @param table empty if there is no source
 * @param notices what the join assumed; each source has its own as well
 */
public record Dataset(List<DataSource> sources, Optional<Table> table, List<String> notices) {
    public static final Dataset NONE = new Dataset(List.of(), Optional.empty(), List.of());

    public Dataset {
        sources = List.copyOf(sources);
        notices = List.copyOf(notices);
    }

    /** Joins the sources, which may be slow, and throws an {@code InputException} if they do not fit together. */
    public static Dataset of(List<DataSource> sources) {
        if (sources.isEmpty()) {
            return NONE;
        }
        List<String> notices = new ArrayList<>();
        List<TableJoin.Part> parts = sources.stream()
                .map(source ->
                        new TableJoin.Part(source.name(), source.reading().table()))
                .toList();
        Table table = TableJoin.of(parts, notices::add);
        return new Dataset(sources, Optional.of(table), notices);
    }

    /** Whether it is a long table that can be taken as records, and also as columns side by side. */
    public boolean mayBeRecords() {
        return table.filter(own -> own.records().areNamed() && !own.holdsOnlyRecords())
                .isPresent();
    }

    /** The columns of numbers. Those of records run through all of them. */
    public List<Column> numbers() {
        Table own = table.orElseThrow();
        return !own.holdsOnlyRecords()
                ? own.columns()
                : own.records().stacked(Document.BLANK.graph()).columns().stream()
                        .filter(column -> own.records()
                                .tables()
                                .get(0)
                                .column(column.name())
                                .isPresent())
                        .toList();
    }

    /** Joins one more source. */
    public Dataset with(DataSource source) {
        return of(Stream.concat(sources.stream(), Stream.of(source)).toList());
    }
}
