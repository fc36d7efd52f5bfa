package org.nmpcgraph.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    private final Optional<String> record;

    private NmpcData(List<DataSource> sources, ReadOptions given, Optional<String> record) {
        this.sources = sources;
        this.given = given;
        this.record = record;
        Table all = DataSource.join(sources, notices::add);
        table = record.map(all.records()::alone).orElse(all);
    }

    /** Only this one of a long table's records. */
    public NmpcData ofRecord(String name) {
        return new NmpcData(sources, given, Optional.of(name));
    }

    static NmpcData read(SavedReadings saved, ReadOptions given, Path file, Path... more) {
        return new NmpcData(
                saved.read(Stream.concat(Stream.of(file), Stream.of(more)).toList(), any -> given),
                given,
                Optional.empty());
    }

    /** These data as a graph or model reads them. The files are read again only if it has options to add. */
    NmpcData under(SavedReadings saved) {
        boolean adds = saved.files().stream()
                .anyMatch(file -> !given.over(file.options()).equals(given));
        boolean hasInherited =
                sources.stream().anyMatch(source -> !source.options().equals(given));
        return adds && !hasInherited
                ? new NmpcData(saved.read(sources.stream().map(DataSource::file).toList(), any -> given), given, record)
                : this;
    }

    /** What was guessed in reading the files, a sentence each. */
    public List<String> notices() {
        return List.copyOf(notices);
    }
}
