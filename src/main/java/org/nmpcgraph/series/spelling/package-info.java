/** How people write one number, time or name. */
@NullMarked
package org.nmpcgraph.series.spelling;

import org.jspecify.annotations.NullMarked;
