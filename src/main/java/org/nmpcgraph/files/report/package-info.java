/** One self-contained HTML page on a graph, its model and its forecast. */
@NullMarked
package org.nmpcgraph.files.report;

import org.jspecify.annotations.NullMarked;
