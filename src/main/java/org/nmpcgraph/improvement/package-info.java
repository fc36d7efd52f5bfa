/** The search for a better graph, one edit at a time. */
@NullMarked
package org.nmpcgraph.improvement;

import org.jspecify.annotations.NullMarked;
