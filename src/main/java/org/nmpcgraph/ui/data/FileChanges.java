package org.nmpcgraph.ui.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Scene;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.Duration;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.series.Revisions;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.document.Dataset;
import org.nmpcgraph.ui.document.Workspace;

/** Banners that offer to reload a data file that has changed on disk, and that say what newer data revise. */
public final class FileChanges extends VBox {
    private static final Duration PAUSE = Duration.seconds(2);

    /** What tells that a file was written. */
    private record Stamp(FileTime time, long size) {}

    private final Workspace workspace;
    private final DataLoader loader;
    private final VBox offers = new VBox();
    private final VBox revisions = new VBox();
    private final Background.Slot watcher = new Background.Slot();
    private final Background.Slot comparer = new Background.Slot();

    /** Each loaded file as it was when it was read, or when its change was last passed over. */
    private final Map<Path, Stamp> known = new HashMap<>();

    private Map<Path, Stamp> offered = Map.of();

    public FileChanges(Workspace workspace, DataLoader loader) {
        this.workspace = workspace;
        this.loader = loader;
        getChildren().addAll(offers, revisions);
        Timeline clock = new Timeline(new KeyFrame(PAUSE, tick -> look()));
        clock.setCycleCount(Animation.INDEFINITE);
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false)
                .subscribe(showing -> {
                    if (showing) {
                        clock.play();
                    } else {
                        clock.stop();
                    }
                });
        workspace
                .openingProperty()
                .flatMap(opening -> workspace.dataProperty().map(data -> Map.entry(workspace.opening(), data)))
                .subscribe((before, after) -> follow(
                        before.getKey().equals(after.getKey()) ? before.getValue() : Dataset.NONE, after.getValue()));
        look();
    }

    private void follow(Dataset before, Dataset after) {
        comparer.cancel();
        watcher.cancel();
        revisions.getChildren().clear();
        List<Path> kept = after.sources().stream()
                .filter(before.sources()::contains)
                .map(DataSource::file)
                .toList();
        known.keySet().retainAll(kept);
        if (kept.size() < after.sources().size()
                && before.table().isPresent()
                && after.table().isPresent()) {
            Action dismiss = new Action("Dismiss", revisions.getChildren()::clear);
            comparer.run(
                    "Comparing",
                    () -> Revisions.between(before.table().get(), after.table().get()),
                    found ->
                            found.ifPresent(sentence -> revisions.getChildren().setAll(Banner.info(sentence, dismiss))),
                    reason -> {});
        }
        look();
    }

    /** A network drive may be slow to answer. */
    private void look() {
        List<DataSource> sources = workspace.document().data().sources();
        if (!watcher.busyProperty().getValue()) {
            watcher.run(
                    "Looking",
                    () -> sources.stream().map(source -> stampOf(source.file())).toList(),
                    stamps -> offer(sources, stamps),
                    reason -> {});
        }
    }

    /** Nothing for a file that is gone, as it is for a moment while some programs save it. */
    private static Optional<Stamp> stampOf(Path file) {
        try {
            return Optional.of(new Stamp(Files.getLastModifiedTime(file), Files.size(file)));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    private void offer(List<DataSource> sources, List<Optional<Stamp>> stamps) {
        Map<Path, Stamp> changed = new LinkedHashMap<>();
        for (int index = 0; index < sources.size(); index++) {
            DataSource source = sources.get(index);
            stamps.get(index)
                    .filter(stamp -> !stamp.equals(known.computeIfAbsent(source.file(), first -> stamp)))
                    .ifPresent(stamp -> changed.put(source.file(), stamp));
        }
        if (!changed.equals(offered)) {
            offered = changed;
            offers.getChildren()
                    .setAll(sources.stream()
                            .filter(source -> changed.containsKey(source.file()))
                            .map(this::offerOf)
                            .toList());
        }
    }

    private Banner offerOf(DataSource source) {
        Runnable settle = () -> {
            known.remove(source.file());
            look();
        };
        return Banner.info(
                source.name() + " has changed on disk.",
                new Action("Reload", () -> loader.load(List.of(source.file()), settle)),
                new Action("Not now", settle));
    }
}
