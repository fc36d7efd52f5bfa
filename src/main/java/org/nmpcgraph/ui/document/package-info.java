/** The document that the window shows, and its history. */
@NullMarked
package org.nmpcgraph.ui.document;

import org.jspecify.annotations.NullMarked;
