/** A calibrated model as XMILE, the interchange format of system dynamics tools. */
@NullMarked
package org.nmpcgraph.files.xmile;

import org.jspecify.annotations.NullMarked;
