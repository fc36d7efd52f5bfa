/** The launcher. */
@NullMarked
package org.nmpcgraph;

import org.jspecify.annotations.NullMarked;
