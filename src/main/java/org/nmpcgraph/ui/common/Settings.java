package org.nmpcgraph.ui.common;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.UserFolder;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.ui.layout.WindowLayout;

/** What the window remembers between runs. It is a convenience, so trouble with its file is never the user's. */
public final class Settings {
    private static final String FILE = "settings.json";
    private static final int MAX_RECENT = 8;

    private final UserFolder folder;
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    private final ObjectProperty<List<Path>> recentFiles = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<GraphView> view = new SimpleObjectProperty<>(GraphView.FULL);
    private final WindowLayout layout = new WindowLayout();

    public Settings(UserFolder folder) {
        this.folder = folder;
        load();
        theme.addListener((property, before, after) -> store());
        recentFiles.addListener((property, before, after) -> store());
        view.addListener((property, before, after) -> store());
        layout.onChange(this::store);
    }

    /** The view that the user chose last, in which a new graph opens. */
    public ObjectProperty<GraphView> viewProperty() {
        return view;
    }

    public WindowLayout layout() {
        return layout;
    }

    public ObjectProperty<Theme> themeProperty() {
        return theme;
    }

    /** The latest first. */
    public ObservableValue<List<Path>> recentFilesProperty() {
        return recentFiles;
    }

    public void remember(Path file) {
        recentFiles.set(Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recentFiles.get().stream())
                .distinct()
                .limit(MAX_RECENT)
                .toList());
    }

    public void forget(Path file) {
        recentFiles.set(recentFiles.get().stream()
                .filter(recent -> !recent.equals(file))
                .toList());
    }

    private void load() {
        try {
            JsonValue json = JsonReader.read(folder.root().resolve(FILE));
            theme.set(json.get("theme").asEnum(Theme.class));
            recentFiles.set(json.list("recentFiles").stream()
                    .map(file -> Path.of(file.asText()))
                    .toList());
            json.find("view").ifPresent(name -> view.set(name.asEnum(GraphView.class)));
            json.find("layout").ifPresent(layout::read);
        } catch (InputException | InvalidPathException absentOrDamaged) {
            recentFiles.set(List.of());
        }
    }

    private void store() {
        ObjectNode json = JsonWriter.object().put("theme", JsonWriter.nameOf(theme.get()));
        recentFiles.get().stream().map(Path::toString).forEach(json.putArray("recentFiles")::add);
        json.put("view", JsonWriter.nameOf(view.get()));
        layout.writeTo(json.putObject("layout"));
        Background.inTurn(() -> AtomicFile.writeText(folder.prepare(FILE), JsonWriter.write(json)), refusal -> {});
    }
}
