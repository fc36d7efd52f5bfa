/** What the answers share: a figure with its range, a course of measured and expected values, and totals. */
@NullMarked
package org.nmpcgraph.decision;

import org.jspecify.annotations.NullMarked;
