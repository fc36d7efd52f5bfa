/** Opening and saving documents, and everything else that keeps work from being lost. */
@NullMarked
package org.nmpcgraph.ui.filing;

import org.jspecify.annotations.NullMarked;
