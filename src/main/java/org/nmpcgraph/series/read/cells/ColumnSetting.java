package org.nmpcgraph.series.read.cells;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nmpcgraph.series.read.options.OptionReferences;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;

/** A setting that names some of a table's columns. Making one tells the log which columns there are to choose from. */
public final class ColumnSetting {
    private final Setting setting;
    private final List<TextColumn> columns;
    private final List<String> names;
    private final ReadingLog log;

    public ColumnSetting(Setting setting, List<TextColumn> columns, ReadingLog log) {
        this.setting = setting;
        this.columns = columns;
        this.log = log;
        names = columns.stream().map(TextColumn::name).toList();
        log.foundColumns(setting, names);
    }

    /** The columns that the user named, if any. */
    public Optional<List<TextColumn>> chosen() {
        return log.chosen(setting)
                .map(choice -> OptionReferences.indicesOf(choice, names)
                        .mapToObj(columns::get)
                        .toList());
    }

    /** Records the reader's own choice. */
    public void guess(List<TextColumn> guessed) {
        log.guessed(setting, spelled(guessed));
    }

    /** The value of the option that names these columns. */
    public String spelled(List<TextColumn> named) {
        return named.stream()
                .map(column -> OptionReferences.referenceTo(columns.indexOf(column), names))
                .collect(Collectors.joining(","));
    }
}
