package org.nmpcgraph.series.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TableJoin;

/** Reads several files as one table. */
public final class DataFiles {
    private DataFiles() {}

    /** Reads each file once, in order, and joins them on time. Whatever was guessed goes to {@code notices}, a sentence at a time. */
    public static Table read(List<Path> files, Function<Path, Reading> reader, Consumer<String> notices) {
        List<TableJoin.Part> parts = new ArrayList<>();
        for (Path file : files) {
            Reading reading = reader.apply(file);
            String name = TableReader.nameOf(file);
            reading.notices().forEach(notice -> notices.accept(name + ": " + notice));
            parts.add(new TableJoin.Part(name, reading.table()));
        }
        Table joined = TableJoin.of(parts, notices);
        if (joined.columns().isEmpty() && !joined.records().areNamed()) {
            throw new InputException(parts.get(0).source()
                    + ": No column of numbers was found beside the time. A list of events needs other data beside it.");
        }
        return joined;
    }
}
