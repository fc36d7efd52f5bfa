/** Compiles a graph to flat arrays and runs it, with exact sensitivities. Everything here is in standard scores. */
@NullMarked
package org.nmpcgraph.model.simulation;

import org.jspecify.annotations.NullMarked;
