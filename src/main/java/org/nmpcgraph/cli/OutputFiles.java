package org.nmpcgraph.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;

/** Refuses a place for a result before the work is done, and never lets a result replace an input. */
final class OutputFiles {
    private OutputFiles() {}

    static void requireUsable(Path output, Path input, List<Path> moreInputs) {
        Path folder = output.toAbsolutePath().getParent();
        if (Files.isDirectory(output)) {
            throw new InputException("Cannot write " + output + ": it is a folder.");
        }
        if (folder != null && !Files.isDirectory(folder)) {
            throw new InputException("Cannot write " + output + ": the folder " + folder + " does not exist.");
        }
        if (Stream.concat(Stream.of(input), moreInputs.stream()).anyMatch(file -> isSame(file, output))) {
            throw new InputException("Cannot write " + output + ": it is one of the input files. Choose another name.");
        }
    }

    /** Whether both paths lead to one regular file. */
    static boolean isSame(Path one, Path other) {
        try {
            return Files.isRegularFile(other) && Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
