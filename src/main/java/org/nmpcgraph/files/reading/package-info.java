/** How reading options travel from data to graph to model, and on to newer data. */
@NullMarked
package org.nmpcgraph.files.reading;

import org.jspecify.annotations.NullMarked;
