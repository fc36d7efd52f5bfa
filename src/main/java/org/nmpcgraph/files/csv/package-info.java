/** Tables and results as CSV. */
@NullMarked
package org.nmpcgraph.files.csv;

import org.jspecify.annotations.NullMarked;
