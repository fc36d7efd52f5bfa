package org.nmpcgraph.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;

/** Refuses a place for a result before the work is done, and never lets a result replace an input or another result. */
public final class OutputFiles {
    private OutputFiles() {}

    /** The inputs include the data files that a graph remembers, whether or not they are read this time. */
    public static void requireUsable(Path output, Path input, List<Path> moreInputs) {
        Path folder = output.toAbsolutePath().getParent();
        if (Files.isDirectory(output)) {
            throw new InputException("Cannot write " + output + ": it is a folder.");
        }
        if (folder != null && !Files.isDirectory(folder)) {
            throw new InputException("Cannot write " + output + ": the folder " + folder + " does not exist.");
        }
        requireNoneOf(Stream.concat(Stream.of(input), moreInputs.stream()).toList(), output);
    }

    public static void requireNoneOf(List<Path> inputs, Path output) {
        if (inputs.stream().anyMatch(file -> isSame(file, output))) {
            throw new InputException("Cannot write " + output + ": it is one of the input files. Choose another name.");
        }
    }

    /** Whether both paths lead to one regular file, or will once it is written. A device may be named twice. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(other)
                    ? Files.isRegularFile(other) && Files.isSameFile(one, other)
                    : placeOf(one).equals(placeOf(other));
        } catch (IOException missing) {
            return false;
        }
    }

    private static Path placeOf(Path file) throws IOException {
        return file.toAbsolutePath().resolveSibling("").toRealPath().resolve(String.valueOf(file.getFileName()));
    }
}
