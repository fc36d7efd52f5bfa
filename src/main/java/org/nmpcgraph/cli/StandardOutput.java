package org.nmpcgraph.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** Standard output, where a full disk is an error but a reader that has seen enough, such as {@code head}, is not. */
public final class StandardOutput extends FileOutputStream {
    public StandardOutput() {
        super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            super.write(bytes, offset, length);
        } catch (IOException failure) {
            // Java has no exception of its own for a closed pipe.
            if (!String.valueOf(failure.getMessage()).contains("pipe")) {
                throw failure;
            }
        }
    }
}
