/** A model at its origin as one listing of equations, from which every export to another tool is written. */
@NullMarked
package org.nmpcgraph.files.equations;

import org.jspecify.annotations.NullMarked;
