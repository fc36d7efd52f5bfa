/** What an output does by itself: its trend, and its course over the calendar or over a period of its own. */
@NullMarked
package org.nmpcgraph.model.pattern;

import org.jspecify.annotations.NullMarked;
