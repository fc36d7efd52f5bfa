package org.nmpcgraph.ui.data;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.input.Clipboard;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.FileType;
import org.nmpcgraph.ui.common.ProgressStrip;
import org.nmpcgraph.ui.document.Dataset;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Workspace;

/** Brings data files into the document, one at a time. */
public final class DataLoader {
    public static final FileType TABLES =
            FileType.of("Data files", ".csv", ".tsv", ".txt", ".dat", ".prn", ".xlsx", ".xlsm", ".xls", ".ods");

    private static final ButtonType REPLACE = new ButtonType("Replace loaded data", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType REVIEW = new ButtonType("Review the file…", ButtonBar.ButtonData.OTHER);

    private static final ButtonType AS_RECORDS = new ButtonType("One graph for all", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType AS_COLUMNS = new ButtonType("Separate columns", ButtonBar.ButtonData.OTHER);

    private final Workspace workspace;
    private final Desktop desktop;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private final Background.Slot worker = new Background.Slot();
    private boolean busy;

    public DataLoader(Workspace workspace, Desktop desktop) {
        this.workspace = workspace;
        this.desktop = desktop;
        workspace.openingProperty().addListener((opening, before, now) -> cancel());
    }

    public Action chooseFiles() {
        return new Action("Load data…", () -> load(pickFiles()))
                .withIcon(Feather.FILE_PLUS)
                .withShortcut("Shortcut+L");
    }

    /** Empty if the user cancels. */
    public List<Path> pickFiles() {
        return desktop.files().openSeveral("Load data", TABLES);
    }

    Action chooseEvents() {
        return new Action(
                        "Load events…",
                        () -> load(desktop.files().openSeveral("Load a list of dates, with or without names", TABLES)))
                .withIcon(Feather.CALENDAR);
    }

    /** Where a long table can be taken in two ways, asks which. {@code afterwards} runs unless the user cancels. */
    public void askAboutRecords(Runnable afterwards) {
        Dataset data = workspace.document().data();
        if (!data.mayBeRecords()) {
            afterwards.run();
            return;
        }
        Records records = data.table().orElseThrow().records();
        desktop.dialogs()
                .ask(
                        "Are these records of one system?",
                        "The table holds " + RecordBar.describe(records) + ", such as "
                                + Names.quoted(records.longest())
                                + ". One graph can learn from all of them, and forecast each. Otherwise each has columns of its own.",
                        AS_RECORDS,
                        AS_COLUMNS,
                        Dialogs.CANCEL)
                .filter(answer -> !answer.equals(Dialogs.CANCEL))
                .ifPresent(answer -> {
                    if (answer.equals(AS_RECORDS)) {
                        takeAsRecords();
                    }
                    enqueueLast(afterwards);
                });
    }

    /** Reads the long tables again, now with their record columns named. */
    void takeAsRecords() {
        enqueue(() -> join(
                "Take as records",
                sources -> sources.stream().map(DataLoader::asRecords).toList(),
                this::refuse));
    }

    private static DataSource asRecords(DataSource source) {
        Records records = source.reading().table().records();
        return records.areNamed()
                ? DataSource.read(source.file(), source.options().with(Setting.RECORD_COLUMN, records.column()))
                : source;
    }

    public Action paste() {
        return new Action("Paste table", this::loadClipboard)
                .withIcon(Feather.CLIPBOARD)
                .withShortcut("Shortcut+Shift+V");
    }

    public Action removeAll() {
        return new Action(
                        "Remove all data", () -> enqueue(() -> join("Remove data", sources -> List.of(), this::refuse)))
                .withIcon(Feather.TRASH_2)
                .unless(workspace.dataProperty().map(data -> data.sources().isEmpty() ? "No data are loaded." : ""));
    }

    /** Joins the files to the loaded data. A file that is loaded already is read again, with its options. */
    public void load(List<Path> files) {
        files.forEach(file -> enqueue(() -> read(file.toAbsolutePath().normalize())));
    }

    /** {@code afterwards} runs once each file has been read or given up, unless the reading is cancelled. */
    public void load(List<Path> files, Runnable afterwards) {
        load(files);
        enqueueLast(afterwards);
    }

    private void enqueueLast(Runnable afterwards) {
        enqueue(() -> {
            next();
            afterwards.run();
        });
    }

    ProgressStrip progressStrip() {
        return ProgressStrip.of(worker, this::cancel);
    }

    /** Stops the reading in progress, and forgets the files that wait. */
    private void cancel() {
        waiting.clear();
        if (worker.busyProperty().getValue()) {
            worker.cancel();
            next();
        }
    }

    void review(DataSource source) {
        enqueue(() -> showImportView(source));
    }

    void remove(DataSource source) {
        enqueue(() -> join(
                "Remove data",
                sources -> sources.stream()
                        .filter(other -> !isSameFile(other, source))
                        .toList(),
                this::refuse));
    }

    private void enqueue(Runnable step) {
        waiting.add(step);
        if (!busy) {
            next();
        }
    }

    /** Every step ends here, whatever its outcome. */
    private void next() {

        Runnable step = waiting.poll();
        busy = step != null;
        if (step != null) {
            workspace.panelProperty().set(Panel.DATA);
            step.run();
        }
    }

    private void read(Path file) {
        new SourceReader(desktop.dialogs(), worker).read(workspace.document().inheritanceOf(file), this::addIfAny);
    }

    private void showImportView(DataSource source) {
        new ImportView(desktop.dialogs(), source.file(), source.options(), this::addIfAny).readAndShow();
    }

    private void addIfAny(Optional<DataSource> source) {
        source.ifPresentOrElse(this::add, this::next);
    }

    private void add(DataSource source) {
        UnaryOperator<List<DataSource>> withSource = sources -> {
            List<DataSource> changed = new ArrayList<>(sources);
            changed.replaceAll(other -> isSameFile(other, source) ? source : other);
            if (sources.stream().noneMatch(other -> isSameFile(other, source))) {
                changed.add(source);
            }
            return changed;
        };
        join("Load data", withSource, reason -> offerToReplace(source, reason));
    }

    private void offerToReplace(DataSource source, String reason) {

        String question = source.name() + " does not fit the loaded data";
        ButtonType answer = desktop.dialogs()
                .ask(question, Notices.withoutOptions(reason), REVIEW, REPLACE, Dialogs.CANCEL)
                .orElse(Dialogs.CANCEL);
        if (answer.equals(REPLACE)) {
            join("Load data", sources -> List.of(source), this::refuse);
        } else if (answer.equals(REVIEW)) {
            showImportView(source);
        } else {
            next();
        }
    }

    private void join(String label, UnaryOperator<List<DataSource>> change, Consumer<String> onRefusal) {
        Dataset before = workspace.document().data();
        worker.run(
                "Preparing the data",
                () -> Dataset.of(change.apply(before.sources())),
                joined -> {
                    if (!workspace.document().data().equals(before)) {
                        join(label, change, onRefusal);
                        return;
                    }
                    workspace.change(label, document -> document.withData(joined));
                    joined.table()
                            .ifPresent(
                                    table -> workspace.messageProperty().set("Data: " + ColumnSummary.extentOf(table)));
                    next();
                },
                onRefusal);
    }

    private void loadClipboard() {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        String text = clipboard.hasString() ? clipboard.getString() : "";
        if (text.isBlank()) {
            desktop.dialogs()
                    .showError(
                            "There is no table to paste",
                            "Copy the cells in your spreadsheet first, headers included.");
            return;
        }
        enqueue(() -> worker.run(
                "Pasting",
                // With the mark, the encoding need not be guessed.
                () -> desktop.keep("pasted.tsv", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8)),
                this::read,
                this::refuse));
    }

    private void refuse(String reason) {
        desktop.dialogs().showError("The data cannot be changed", Notices.withoutOptions(reason));
        next();
    }

    private static boolean isSameFile(DataSource one, DataSource other) {
        return one.file().equals(other.file());
    }
}
