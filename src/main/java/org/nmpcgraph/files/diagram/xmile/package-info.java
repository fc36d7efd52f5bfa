/** Reads XMILE, which Stella writes too. */
@NullMarked
package org.nmpcgraph.files.diagram.xmile;

import org.jspecify.annotations.NullMarked;
