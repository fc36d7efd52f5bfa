/** Reads Vensim's text format. */
@NullMarked
package org.nmpcgraph.files.diagram.vensim;

import org.jspecify.annotations.NullMarked;
