/** The one way in to the exports that carry a model to another tool. */
@NullMarked
package org.nmpcgraph.files.export;

import org.jspecify.annotations.NullMarked;
