package org.nmpcgraph.series.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/**
 * What one attempt to read a file has found out. It fills as the reader goes, so that after a failure it still shows
 * how far the file was understood.
 */
public final class Findings {
    private static final int EXCERPT_ROWS = 200;
    private static final int EXCERPT_COLUMNS = 40;
    private static final int MAX_NOTICES = 40;

    private final ReadOptions options;
    private final DoubleConsumer progress;
    private final Set<String> notices = new LinkedHashSet<>();
    private final Map<Setting, String> guesses = new EnumMap<>(Setting.class);
    private final List<Line> excerpt = new ArrayList<>();
    private List<String> sheets = List.of();
    private final Map<Setting, List<String>> columnNames = new EnumMap<>(Setting.class);

    /** A line of the file, split into cells. */
    public record Line(int number, List<String> cells) {}

    /** Starts an attempt, which tells {@code progress} the share that is done. */
    public Findings(ReadOptions options, DoubleConsumer progress) {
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

    Optional<String> chosen(Setting setting) {
        return options.get(setting);
    }

    boolean isChosen(Setting setting, String value) {
        return chosen(setting).filter(value::equals).isPresent();
    }

    void guessed(Setting setting, String value) {
        guesses.put(setting, value);
    }

    void notice(String sentence) {
        notices.add(sentence);
    }

    List<String> notices() {
        List<String> shown = new ArrayList<>(notices.stream().limit(MAX_NOTICES).toList());
        if (notices.size() > MAX_NOTICES) {
            shown.add("There are " + (notices.size() - MAX_NOTICES) + " more notices.");
        }
        return shown;
    }

    void foundSheets(List<String> names) {
        sheets = List.copyOf(names);
    }

    void foundColumns(Setting setting, List<TextColumn> columns) {
        columnNames.put(setting, columns.stream().map(TextColumn::name).toList());
    }

    void foundCells(Grid grid) {
        for (int row = 0; row < Math.min(grid.rowCount(), EXCERPT_ROWS); row++) {
            List<String> cells = grid.row(row);
            excerpt.add(new Line(
                    grid.line(row), cells.stream().limit(EXCERPT_COLUMNS).toList()));
        }
    }

    void advance(double share) {
        checkCancelled();
        progress.accept(share);
    }

    /** Stops the reading if its thread was interrupted. */
    void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
