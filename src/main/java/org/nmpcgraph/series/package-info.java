/** Time axes and tables, and the binding of a table's columns to a graph's parameters. */
@NullMarked
package org.nmpcgraph.series;

import org.jspecify.annotations.NullMarked;
