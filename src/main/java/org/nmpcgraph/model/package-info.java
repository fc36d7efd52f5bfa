/** A graph together with its learned functions. */
@NullMarked
package org.nmpcgraph.model;

import org.jspecify.annotations.NullMarked;
