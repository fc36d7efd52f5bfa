/** Reads a diagram's equations, only to tell what raises and what lowers their result. */
@NullMarked
package org.nmpcgraph.files.diagram.equation;

import org.jspecify.annotations.NullMarked;
