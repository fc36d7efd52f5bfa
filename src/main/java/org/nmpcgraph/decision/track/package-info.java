/** How an issued forecast has held, and why it has not. */
@NullMarked
package org.nmpcgraph.decision.track;

import org.jspecify.annotations.NullMarked;
