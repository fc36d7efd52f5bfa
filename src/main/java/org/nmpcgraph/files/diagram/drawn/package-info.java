/** A diagram as its author drew it, whatever the format. */
@NullMarked
package org.nmpcgraph.files.diagram.drawn;

import org.jspecify.annotations.NullMarked;
