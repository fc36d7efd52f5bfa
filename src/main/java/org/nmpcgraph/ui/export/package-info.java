/** The Export menu's items for what is computed from a graph or model. */
@NullMarked
package org.nmpcgraph.ui.export;

import org.jspecify.annotations.NullMarked;
