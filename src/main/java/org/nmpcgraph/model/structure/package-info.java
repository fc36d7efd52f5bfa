/** A well-formed graph as equations see it: its state variables, stocks and links, and the scales of their values. */
@NullMarked
package org.nmpcgraph.model.structure;

import org.jspecify.annotations.NullMarked;
