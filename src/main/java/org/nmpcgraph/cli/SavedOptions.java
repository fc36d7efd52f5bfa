package org.nmpcgraph.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.series.read.Reading;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;

/**
 * The reading options that the window saved with a graph, for a command that is given one of the graph's own files.
 * They step in only where the command would fail without them. If they merely give another table, the user is warned,
 * so that saving a graph never changes the result of a script that works.
 */
record SavedOptions(List<DataLink> links, Consumer<String> notices) {
    Reading read(Path file, ReadOptions given) {
        ReadOptions saved = links.stream()
                .filter(link -> OutputFiles.isSame(link.file(), file))
                .map(link -> given.over(link.options()))
                .filter(options -> !options.equals(given))
                .findFirst()
                .orElse(null);
        if (saved == null) {
            return TableReader.read(file, given);
        }
        Optional<Reading> asSaved = attempt(file, saved);
        String flags = flagsFor(file, saved, given);
        try {
            Reading asGiven = TableReader.read(file, given);
            if (asSaved.filter(other -> !other.table().equals(asGiven.table())).isPresent()) {
                notices.accept("warning: The options saved with the graph read " + file
                        + " differently. To read it as the window does, add: " + flags);
            }
            return asGiven;
        } catch (InputException unsettled) {
            Reading reading = asSaved.orElseThrow(() -> unsettled);
            notices.accept(file + " is read with the options saved with the graph: " + flags);
            return reading;
        }
    }

    /** The file may have changed since, so that the saved options no longer suit it. */
    private static Optional<Reading> attempt(Path file, ReadOptions options) {
        try {
            return Optional.of(TableReader.read(file, options));
        } catch (InputException outdated) {
            return Optional.empty();
        }
    }

    private static String flagsFor(Path file, ReadOptions saved, ReadOptions given) {
        return saved.settings().entrySet().stream()
                .filter(setting -> !given.settings().containsKey(setting.getKey()))
                .map(setting -> "--" + setting.getKey() + " " + forShell(file + "=" + setting.getValue()))
                .collect(Collectors.joining(" "));
    }

    /** Single quotes, within which a shell expands nothing that a graph from someone else may hold. */
    static String forShell(String word) {
        return word.matches("[\\p{L}\\p{N}_.,:=/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
