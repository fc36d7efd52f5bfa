package org.nmpcgraph.files.reading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.Reading;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.Question;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;

/** A data file with the options that it takes over from an earlier one. It keeps as many of them as suit it. */
public record Inheritance(Path file, SavedReading forerunner, Graph graph) {
    public DataSource read(ReadOptions given) {
        return read(given, options -> new ReadingLog(options, share -> {}));
    }

    /**
     * Reads the file, with a notice of what was taken over and of what did not suit.
     *
     * @param given overrule the saved options
     * @param logs starts each attempt; the last is the one that succeeded
     * @throws InputException of the first attempt, if none succeeds
     */
    public DataSource read(ReadOptions given, Function<ReadOptions, ReadingLog> logs) {
        List<Setting> saved = Stream.of(Setting.values())
                .filter(setting -> forerunner.options().get(setting).isPresent()
                        && given.get(setting).isEmpty())
                .toList();
        List<InputException> faults = new ArrayList<>();
        for (List<Setting> kept : choicesAmong(saved)) {
            ReadingLog log = logs.apply(given.over(only(kept)));
            Reading reading;
            try {
                reading = TableReader.read(file, log);
            } catch (InputException fault) {
                faults.add(fault);
                continue;
            }
            if (kept.isEmpty() || isOfUse(reading.table()) || !Files.isRegularFile(file)) {
                List<String> notices = noticesOn(saved, kept, log);
                notices.addAll(reading.notices());
                return new DataSource(file, log.options(), new Reading(reading.table(), notices));
            }
        }
        throw faults.get(0);
    }

    /** All of them, then all but one, then the spelling alone, then none. A pipe can be read only once. */
    private List<List<Setting>> choicesAmong(List<Setting> saved) {
        if (!Files.isRegularFile(file)) {
            return List.of(saved);
        }
        Stream<List<Setting>> allButOne = saved.stream()
                .map(one -> saved.stream().filter(other -> other != one).toList());
        Stream<List<Setting>> spelling = Stream.of(
                saved.stream().filter(SavedReadings.SPELLING::contains).toList(), List.of());
        return Stream.concat(Stream.concat(Stream.of(saved), allButOne), spelling)
                .distinct()
                .toList();
    }

    /** A file of another name in which the graph finds nothing is from another source, or was misread. */
    private boolean isOfUse(Table table) {
        if (forerunner.isNamedLike(file)) {
            return true;
        }
        return !UsedColumns.of(graph, Records.of(graph, table).tables().get(0)).isEmpty();
    }

    private List<String> noticesOn(List<Setting> saved, List<Setting> kept, ReadingLog log) {
        List<String> notices = new ArrayList<>();
        String source = " saved for " + forerunner.name();
        if (!kept.isEmpty() && !forerunner.isAt(file)) {
            notices.add("It is read with the options" + source + ": " + inWords(kept) + ".");
        }
        List<Setting> dropped =
                saved.stream().filter(setting -> !kept.contains(setting)).toList();
        if (!dropped.isEmpty()) {
            notices.add(
                    "It is read without these options" + source + ", which do not suit it: " + inWords(dropped) + ".");
        }
        for (Setting setting : kept) {
            log.contraryEvidence(setting).ifPresent(shown -> {
                String doubt = "The file points to " + setting.key() + " = " + shown + ", but "
                        + inWords(List.of(setting)) + " was" + source + ".";
                // The user may have overruled this very evidence, but only in the file that they saw.
                if (!forerunner.isNamedLike(file)) {
                    throw question(doubt, setting, shown);
                }
                notices.add(doubt + " If the file has changed, set it anew (" + setting.option() + ").");
            });
        }
        return notices;
    }

    private Question question(String doubt, Setting setting, String shown) {
        return new Question(
                        doubt,
                        List.of(
                                new Question.Answer(setting, shown, "read it as it is written now"),
                                new Question.Answer(setting, valueOf(setting), "read it like the earlier data")))
                .about(TableReader.nameOf(file));
    }

    private ReadOptions only(List<Setting> settings) {
        return new ReadOptions(settings.stream().collect(Collectors.toMap(Setting::key, this::valueOf)));
    }

    private String inWords(List<Setting> settings) {
        return settings.stream()
                .map(setting -> setting.key() + " = " + valueOf(setting))
                .collect(Collectors.joining(", "));
    }

    private String valueOf(Setting setting) {
        return forerunner.options().get(setting).orElseThrow();
    }
}
