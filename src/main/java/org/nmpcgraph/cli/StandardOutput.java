package org.nmpcgraph.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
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
            // A closed pipe has no exception of its own, and its message is in the system's language.
            if (isFile()) {
                throw failure;
            }
        }
    }

    /** Unix cannot tell the position in a pipe, and Windows cannot look into one from its writing end. */
    private boolean isFile() {
        try {
            return getChannel().position() >= 0 && new FileInputStream(getFD()).available() >= 0;
        } catch (IOException pipe) {
            return false;
        }
    }
}
