/** The Data tab and the import view: loading files, correcting how they are read, and binding their columns. */
@NullMarked
package org.nmpcgraph.ui.data;

import org.jspecify.annotations.NullMarked;
