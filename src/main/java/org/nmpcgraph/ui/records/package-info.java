/** Choosing among the records of a long table, and seeing them side by side. */
@NullMarked
package org.nmpcgraph.ui.records;

import org.jspecify.annotations.NullMarked;
