/** Charts for the window and for image files. */
@NullMarked
package org.nmpcgraph.picture.chart;

import org.jspecify.annotations.NullMarked;
