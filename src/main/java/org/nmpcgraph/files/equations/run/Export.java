package org.nmpcgraph.files.equations.run;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.nmpcgraph.files.AtomicFile;

/**
 * A model that is ready to be written for another tool.
 *
 * @param remarks what its reader should know, a sentence each, such as its deviation. They are in the file too.
 */
public record Export(AtomicFile.Content content, Deviation deviation, List<String> remarks) {
    public static Export ofText(String text, Deviation deviation, List<String> remarks) {
        return new Export(out -> out.write(text.getBytes(StandardCharsets.UTF_8)), deviation, remarks);
    }

    public void write(Path file) {
        AtomicFile.write(file, content);
    }
}
