/** Edits as pure functions from graph to graph. What they insert has no position yet; the layout gives it one. */
@NullMarked
package org.nmpcgraph.graph.edit;

import org.jspecify.annotations.NullMarked;
