package org.nmpcgraph.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.ui.common.DialogModality;
import org.nmpcgraph.ui.common.FilePicker;
import org.nmpcgraph.ui.common.FileType;

/** The system's own file dialog. It opens in the folder that was used last. */
final class NativeFilePicker implements FilePicker {
    private final Window owner;
    private Path folder = Path.of("").toAbsolutePath();

    NativeFilePicker(Window owner) {
        this.owner = owner;
    }

    void startBeside(Path file) {
        folder = file.toAbsolutePath().resolveSibling("");
    }

    @Override
    public Optional<Path> open(String title, FileType type) {
        return picked(DialogModality.showOver(owner, opener(title, type)::showOpenDialog));
    }

    @Override
    public List<Path> openSeveral(String title, FileType type) {
        List<File> files = DialogModality.showOver(owner, opener(title, type)::showOpenMultipleDialog);
        return files == null
                ? List.of()
                : files.stream().flatMap(file -> picked(file).stream()).toList();
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, FileType type) {
        String extension = type.extensions().get(0);
        FileChooser chooser = chooser(title, type);
        chooser.setInitialFileName(suggestedName.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + extension);
        return picked(DialogModality.showOver(owner, chooser::showSaveDialog)).flatMap(file -> {
            String name = String.valueOf(file.getFileName());
            String whole = withExtension(name, extension);
            if (whole.equals(name)) {
                return Optional.of(file);
            }
            // The dialog has not asked about replacing the file with the longer name, so it must be shown again.
            Path completed = file.resolveSibling(whole);
            String stem = whole.substring(0, whole.length() - extension.length());
            return Files.exists(completed) ? save(title, stem, type) : Optional.of(completed);
        });
    }

    /** An extension of the user's own stays. What follows the dot in "Draft 1.2" or "St. Louis" is none. */
    static String withExtension(String name, String extension) {
        String suffix = name.substring(Math.max(0, name.lastIndexOf('.')));
        if (extension.startsWith(suffix + ".")) {
            return name + extension.substring(suffix.length());
        }
        return suffix.matches("\\.[A-Za-z]{2,5}") ? name : name + extension;
    }

    private FileChooser opener(String title, FileType type) {
        FileChooser chooser = chooser(title, type);
        // GTK needs the first pattern for names without a dot; macOS reads only what follows a dot.
        chooser.getExtensionFilters().add(new ExtensionFilter("All files", "*", "*.*"));
        return chooser;
    }

    private FileChooser chooser(String title, FileType type) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        if (Files.isDirectory(folder)) {
            chooser.setInitialDirectory(folder.toFile());
        }
        // Some systems match only what follows the last dot.
        List<String> patterns = type.extensions().stream()
                .map(extension -> "*" + extension.substring(extension.lastIndexOf('.')))
                .distinct()
                .toList();
        chooser.getExtensionFilters().add(new ExtensionFilter(type.description(), patterns));
        return chooser;
    }

    private Optional<Path> picked(@Nullable File file) {
        Optional<Path> path = Optional.ofNullable(file).map(File::toPath);
        path.ifPresent(this::startBeside);
        return path;
    }
}
