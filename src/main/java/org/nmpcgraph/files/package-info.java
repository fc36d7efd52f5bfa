/** The files that the application reads and writes. */
@NullMarked
package org.nmpcgraph.files;

import org.jspecify.annotations.NullMarked;
