package org.nmpcgraph.files.json;

import org.nmpcgraph.fault.InputException;

/** A position in a named text, counted from 1. */
record Place(String source, int line, int column) {
    InputException fault(String problem) {
        return new InputException(source + ", line " + line + ", column " + column + ": " + problem + ".");
    }
}
