/** The graph as a causal loop diagram: arrows from parameter to parameter, and the edits that they allow. */
@NullMarked
package org.nmpcgraph.graph.simple;

import org.jspecify.annotations.NullMarked;
