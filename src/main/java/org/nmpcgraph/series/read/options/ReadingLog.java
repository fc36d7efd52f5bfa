package org.nmpcgraph.series.read.options;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * What one attempt to read a file has found out. It fills as the reader goes, so that after a failure it still shows
 * how far the file was understood.
 */
public final class ReadingLog {
    /** The share of the whole reading that it takes to get from bytes to cells. */
    public static final double SPLITTING_SHARE = 0.5;

    private static final int EXCERPT_ROWS = 200;
    private static final int EXCERPT_COLUMNS = 40;
    private static final int MAX_NOTICES = 40;

    private final ReadOptions options;
    private final DoubleConsumer progress;
    private final Set<String> notices = new LinkedHashSet<>();
    private final Map<Setting, String> guesses = new EnumMap<>(Setting.class);
    private final Map<Setting, String> contraryEvidence = new EnumMap<>(Setting.class);
    private final List<Line> excerpt = new ArrayList<>();
    private List<String> sheets = List.of();
    private final Map<Setting, List<String>> columnNames = new EnumMap<>(Setting.class);

    /** A line of the file, split into cells. */
    public record Line(int number, List<String> cells) {}

    /** Starts an attempt, which tells {@code progress} the share that is done. */
    public ReadingLog(ReadOptions options, DoubleConsumer progress) {
        this.options = options;
        this.progress = progress;
    }

    /** What the reader chose where the user had not, spelled as the option would be. */
    public Optional<String> guess(Setting setting) {
        return Optional.ofNullable(guesses.get(setting));
    }

    /** A workbook's sheets; empty for text. */
    public List<String> sheets() {
        return sheets;
    }

    /** The columns among which a setting that names columns chooses. */
    public List<String> columnsFor(Setting setting) {
        return columnNames.getOrDefault(setting, List.of());
    }

    /** Whether the reader saw enough of the file that other options might help. */
    public boolean gotInside() {
        return !sheets.isEmpty() || !excerpt.isEmpty();
    }

    /** The top left corner of the file. */
    public List<Line> excerpt() {
        return List.copyOf(excerpt);
    }

    public ReadOptions options() {
        return options;
    }

    public Optional<String> chosen(Setting setting) {
        return options.get(setting);
    }

    public boolean isChosen(Setting setting, String value) {
        return chosen(setting).filter(value::equals).isPresent();
    }

    public void guessed(Setting setting, String value) {
        guesses.put(setting, value);
    }

    /** What the file plainly shows, where an option overruled that and so changed a value. */
    public Optional<String> contraryEvidence(Setting setting) {
        return Optional.ofNullable(contraryEvidence.get(setting));
    }

    public void overruled(Setting setting, String shown) {
        contraryEvidence.put(setting, shown);
    }

    public void notice(String sentence) {
        notices.add(sentence);
    }

    public List<String> notices() {
        List<String> shown = new ArrayList<>(notices.stream().limit(MAX_NOTICES).toList());
        if (notices.size() > MAX_NOTICES) {
            shown.add("There are " + (notices.size() - MAX_NOTICES) + " more notices.");
        }
        return shown;
    }

    public void foundSheets(List<String> names) {
        sheets = List.copyOf(names);
    }

    public void foundColumns(Setting setting, List<String> names) {
        columnNames.put(setting, List.copyOf(names));
    }

    /** Keeps the corner of these lines, and takes no more of them than that. */
    public void foundLines(Stream<Line> lines) {
        lines.limit(EXCERPT_ROWS)
                .map(line -> new Line(
                        line.number, line.cells.stream().limit(EXCERPT_COLUMNS).toList()))
                .forEach(excerpt::add);
    }

    public void advance(double share) {
        checkCancelled();
        progress.accept(share);
    }

    /** Stops the reading if its thread was interrupted. */
    public void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
