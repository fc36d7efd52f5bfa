/** The effect of an event: what was measured after it, against what the rows before it lead one to expect. */
@NullMarked
package org.nmpcgraph.decision.impact;

import org.jspecify.annotations.NullMarked;
