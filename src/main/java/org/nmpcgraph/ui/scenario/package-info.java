/** The What if panel: sliders for the drivers, and named scenarios. */
@NullMarked
package org.nmpcgraph.ui.scenario;

import org.jspecify.annotations.NullMarked;
