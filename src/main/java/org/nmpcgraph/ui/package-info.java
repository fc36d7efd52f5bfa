/** The window's frame, which mounts the features in the subpackages. */
@NullMarked
package org.nmpcgraph.ui;

import org.jspecify.annotations.NullMarked;
