/** Turns users' files into tables. The subpackages are the stages, in the order of {@code ArchitectureTest}. */
@NullMarked
package org.nmpcgraph.series.read;

import org.jspecify.annotations.NullMarked;
