package org.nmpcgraph.files.reading;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;

/**
 * The options with which one data file was read.
 *
 * @param name the file's, without its folder
 * @param path empty in a model, which goes to people who need not see the author's folders
 */
public record SavedReading(String name, Optional<Path> path, ReadOptions options) {
    public static SavedReading of(Path file, ReadOptions options) {
        return new SavedReading(
                TableReader.nameOf(file), Optional.of(file.toAbsolutePath().normalize()), options);
    }

    /** What a model keeps of its history's files: nothing, unless one of them needed an option. */
    public static List<SavedReading> forModel(List<DataSource> sources) {
        return sources.stream().allMatch(source -> source.options().equals(ReadOptions.AUTOMATIC))
                ? List.of()
                : sources.stream()
                        .map(source -> new SavedReading(source.name(), Optional.empty(), source.options()))
                        .toList();
    }

    boolean isAt(Path file) {
        return path.equals(Optional.of(file.toAbsolutePath().normalize()));
    }

    boolean isNamedLike(Path file) {
        return name.equals(TableReader.nameOf(file));
    }
}
