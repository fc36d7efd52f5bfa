package org.nmpcgraph.files.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.read.options.MissingRecordColumn;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;

/** All that a graph or a model remembers of how its data are read. The window, the commands and the API read through it. */
public record SavedReadings(Graph graph, List<SavedReading> files) {
    public static final SavedReadings NONE = new SavedReadings(new Graph("", List.of()), List.of());

    /** These say how a source writes its values, and not where in one file they stand. */
    static final List<Setting> SPELLING = List.of(
            Setting.DATE_ORDER,
            Setting.TIME_ZONE,
            Setting.DECIMAL,
            Setting.MISSING,
            Setting.SENTINELS,
            Setting.FLAGS,
            Setting.UNREADABLE);

    public SavedReadings {
        files = List.copyOf(files);
    }

    /** These, and the others for the files and the settings that these leave open. */
    public SavedReadings over(List<SavedReading> others) {
        List<SavedReading> rest = new ArrayList<>(others);
        List<SavedReading> both = new ArrayList<>();
        for (SavedReading own : files) {
            ReadOptions beneath = take(rest, other -> other.name().equals(own.name()))
                    .map(SavedReading::options)
                    .orElse(ReadOptions.AUTOMATIC);
            both.add(new SavedReading(own.name(), own.path(), own.options().over(beneath)));
        }
        both.addAll(rest);
        return new SavedReadings(graph, both);
    }

    /**
     * Reads each file in turn, which may be slow.
     *
     * @param given the options that the user gives now, which overrule the saved ones
     */
    public List<DataSource> read(List<Path> paths, Function<Path, ReadOptions> given) {
        List<Inheritance> inheritances = inheritancesOf(paths);
        List<MissingRecordColumn> lacking = new ArrayList<>();
        List<DataSource> sources = new ArrayList<>();
        for (int index = 0; index < paths.size(); index++) {
            ReadOptions options = given.apply(paths.get(index));
            try {
                sources.add(inheritances.get(index).read(options));
            } catch (MissingRecordColumn missing) {
                // A file that holds for all records, such as the weather, has no such column. One of the files must.
                lacking.add(missing);
                if (lacking.size() == paths.size()) {
                    throw lacking.get(0);
                }
                sources.add(inheritances.get(index).read(options.with(Setting.RECORD_COLUMN, "")));
            }
        }
        return sources;
    }

    /**
     * A file takes the options of the remembered one at its path, else of one with its name, else of the next that is
     * left. A further file, such as the drivers' future, takes the spelling that all remembered ones share.
     */
    public List<Inheritance> inheritancesOf(List<Path> paths) {
        List<SavedReading> left = new ArrayList<>(files);
        Map<Integer, SavedReading> forerunners = new HashMap<>();
        List<BiPredicate<SavedReading, Path>> likenesses =
                List.of(SavedReading::isAt, SavedReading::isNamedLike, (saved, path) -> true);
        for (BiPredicate<SavedReading, Path> likeness : likenesses) {
            for (int index = 0; index < paths.size(); index++) {
                Path path = paths.get(index);
                forerunners.computeIfAbsent(
                        index,
                        open -> take(left, saved -> likeness.test(saved, path)).orElse(null));
            }
        }
        SavedReading shared = sharedSpelling();
        return IntStream.range(0, paths.size())
                .mapToObj(index -> new Inheritance(paths.get(index), forerunners.getOrDefault(index, shared), graph))
                .toList();
    }

    private SavedReading sharedSpelling() {
        ReadOptions shared = ReadOptions.AUTOMATIC;
        for (Setting setting : SPELLING) {
            List<String> values = files.stream()
                    .map(saved -> saved.options().get(setting).orElse(""))
                    .distinct()
                    .toList();
            shared = shared.with(setting, values.size() == 1 ? values.get(0) : "");
        }
        return new SavedReading("the earlier data", Optional.empty(), shared);
    }

    private static Optional<SavedReading> take(List<SavedReading> from, Predicate<SavedReading> wanted) {
        Optional<SavedReading> found = from.stream().filter(wanted).findFirst();
        found.ifPresent(from::remove);
        return found;
    }
}
