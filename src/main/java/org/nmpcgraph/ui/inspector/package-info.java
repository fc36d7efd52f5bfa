/** The selection read as a sentence, with its settings and what calibration learned about it. */
@NullMarked
package org.nmpcgraph.ui.inspector;

import org.jspecify.annotations.NullMarked;
