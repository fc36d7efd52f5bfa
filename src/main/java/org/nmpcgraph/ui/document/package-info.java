/** The document that the window shows, its history, and its safe keeping on disk. */
@NullMarked
package org.nmpcgraph.ui.document;

import org.jspecify.annotations.NullMarked;
