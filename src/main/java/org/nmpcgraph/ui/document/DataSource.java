package org.nmpcgraph.ui.document;

import java.nio.file.Path;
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
}
