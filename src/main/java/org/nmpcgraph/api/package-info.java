/** The Java API, which later releases keep. It is this package and {@code InputException}; all else is internal. */
@NullMarked
package org.nmpcgraph.api;

import org.jspecify.annotations.NullMarked;
