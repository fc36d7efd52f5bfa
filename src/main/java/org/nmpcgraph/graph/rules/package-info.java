/** Well-formedness: one checker for the editor, the loader and the command line. */
@NullMarked
package org.nmpcgraph.graph.rules;

import org.jspecify.annotations.NullMarked;
