package org.nmpcgraph.series.read.options;

import org.nmpcgraph.fault.InputException;

/** The column that is to name the records is not in this file. */
@SuppressWarnings("serial") // Never serialised.
public final class MissingRecordColumn extends InputException {
    public MissingRecordColumn(String message) {
        super(message);
    }
}
