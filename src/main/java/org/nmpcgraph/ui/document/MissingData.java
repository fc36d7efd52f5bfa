package org.nmpcgraph.ui.document;

import org.nmpcgraph.files.DataLink;

/** A remembered data file that could not be read. It stays in the document, so that saving does not forget it. */
public record MissingData(DataLink link, String reason) {}
