/** What passes between the user and the reader: options and limits one way, guesses and questions the other. */
@NullMarked
package org.nmpcgraph.series.read.options;

import org.jspecify.annotations.NullMarked;
