package org.nmpcgraph.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.options.ReadOptions;

/** Columns of numbers over time. */
public final class NmpcData {
    final List<DataSource> sources;
    final Table table;
    private final List<String> notices = new ArrayList<>();

    private final ReadOptions given;

    private NmpcData(SavedReadings saved, ReadOptions given, List<Path> files) {
        this.given = given;

        sources = saved.read(files, file -> given);
        table = DataSource.join(sources, notices::add);
    }

    static NmpcData read(SavedReadings saved, ReadOptions given, Path file, Path... more) {
        return new NmpcData(
                saved, given, Stream.concat(Stream.of(file), Stream.of(more)).toList());
    }

    /** These data as a graph or model reads them. The files are read again only if it has options to add. */
    NmpcData under(SavedReadings saved) {
        boolean adds = saved.files().stream()
                .anyMatch(file -> !given.over(file.options()).equals(given));
        boolean hasInherited =
                sources.stream().anyMatch(source -> !source.options().equals(given));
        return adds && !hasInherited
                ? new NmpcData(
                        saved, given, sources.stream().map(DataSource::file).toList())
                : this;
    }

    /** What was guessed in reading the files, a sentence each. */
    public List<String> notices() {
        return List.copyOf(notices);
    }
}
