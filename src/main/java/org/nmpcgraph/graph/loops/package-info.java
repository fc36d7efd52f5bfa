/** Feedback: which components lie on loops, and what each loop does. */
@NullMarked
package org.nmpcgraph.graph.loops;

import org.jspecify.annotations.NullMarked;
