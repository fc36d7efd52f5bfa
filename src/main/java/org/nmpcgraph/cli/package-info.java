/** The command line. */
@NullMarked
package org.nmpcgraph.cli;

import org.jspecify.annotations.NullMarked;
