/** The calendars that records keep, by which rows are appended to them. */
@NullMarked
package org.nmpcgraph.series.calendar;

import org.jspecify.annotations.NullMarked;
