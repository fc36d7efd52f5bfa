/** Makes a graph of another tool's diagram. */
@NullMarked
package org.nmpcgraph.files.diagram;

import org.jspecify.annotations.NullMarked;
