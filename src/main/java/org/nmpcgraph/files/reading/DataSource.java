package org.nmpcgraph.files.reading;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.DataFiles;
import org.nmpcgraph.series.read.Reading;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;

/** A data file as it was read. */
public record DataSource(Path file, ReadOptions options, Reading reading) {
    public DataSource {
        file = file.toAbsolutePath().normalize();
    }

    /** May be slow. */
    public static DataSource read(Path file, ReadOptions options) {
        return new DataSource(file, options, TableReader.read(file, options));
    }

    public String name() {
        return TableReader.nameOf(file);
    }

    /** Joins the sources on time. Whatever was guessed goes to {@code notices}, a sentence at a time. */
    public static Table join(List<DataSource> sources, Consumer<String> notices) {
        Iterator<DataSource> inTurn = sources.iterator();
        return DataFiles.read(
                sources.stream().map(DataSource::file).toList(),
                file -> inTurn.next().reading(),
                notices);
    }
}
