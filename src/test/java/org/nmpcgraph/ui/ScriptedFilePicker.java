package org.nmpcgraph.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.nmpcgraph.ui.common.FilePicker;
import org.nmpcgraph.ui.common.FileType;

/** Stands in for the native file dialog, which needs a display. With no answer left, it cancels. */
public final class ScriptedFilePicker implements FilePicker {
    private final Queue<List<Path>> answers = new ConcurrentLinkedQueue<>();

    /** Queues the answer to one dialog. */
    public void willPick(Path... files) {
        answers.add(List.of(files));
    }

    @Override
    public Optional<Path> open(String title, FileType type) {
        return openSeveral(title, type).stream().findFirst();
    }

    @Override
    public List<Path> openSeveral(String title, FileType type) {
        return Optional.ofNullable(answers.poll()).orElse(List.of());
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, FileType type) {
        return open(title, type);
    }
}
