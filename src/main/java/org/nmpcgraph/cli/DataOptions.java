package org.nmpcgraph.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TableJoin;
import org.nmpcgraph.series.read.ReadOptions;
import org.nmpcgraph.series.read.Reading;
import org.nmpcgraph.series.read.TableReader;
import picocli.CommandLine.Command;

/** The options for reading data files, which every command that takes DATA mixes in. */
@Command
final class DataOptions {

    /** Reads the files and joins them on time. Whatever was guessed goes to {@code notices}, a sentence at a time. */
    Table read(List<Path> files, Consumer<String> notices) {
        List<TableJoin.Part> parts = new ArrayList<>();
        for (Path file : files) {
            Reading reading = TableReader.read(file, ReadOptions.AUTOMATIC);
            reading.notices().forEach(notice -> notices.accept(file + ": " + notice));
            parts.add(new TableJoin.Part(file.toString(), reading.table()));
        }
        return TableJoin.of(parts, notices);
    }
}
