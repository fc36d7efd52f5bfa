/** Searching for a better graph in the background, and the Suggestions tab. */
@NullMarked
package org.nmpcgraph.ui.suggestions;

import org.jspecify.annotations.NullMarked;
