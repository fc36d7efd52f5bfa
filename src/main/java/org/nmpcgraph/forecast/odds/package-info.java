/** What a forecast holds possible, from which its band and its probabilities both come. */
@NullMarked
package org.nmpcgraph.forecast.odds;

import org.jspecify.annotations.NullMarked;
