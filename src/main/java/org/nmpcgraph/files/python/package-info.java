/** A calibrated model as a Python script. */
@NullMarked
package org.nmpcgraph.files.python;

import org.jspecify.annotations.NullMarked;
