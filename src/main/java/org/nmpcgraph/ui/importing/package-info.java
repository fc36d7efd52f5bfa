/** The questions and offers that come with another tool's diagram. */
@NullMarked
package org.nmpcgraph.ui.importing;

import org.jspecify.annotations.NullMarked;
