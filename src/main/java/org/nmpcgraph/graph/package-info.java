/** The immutable drawing: components, edits, well-formedness rules, loops and sentences. */
@NullMarked
package org.nmpcgraph.graph;

import org.jspecify.annotations.NullMarked;
