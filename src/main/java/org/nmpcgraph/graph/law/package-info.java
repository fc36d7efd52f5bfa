/** The formulas that a user gives to links: their text, their tree, their units, and the parameters they define. */
@NullMarked
package org.nmpcgraph.graph.law;

import org.jspecify.annotations.NullMarked;
