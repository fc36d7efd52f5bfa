/** The split of a sum among drivers that makes an output's total greatest. */
@NullMarked
package org.nmpcgraph.decision.budget;

import org.jspecify.annotations.NullMarked;
