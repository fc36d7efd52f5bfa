/** XML documents as immutable values, written by StAX. */
@NullMarked
package org.nmpcgraph.xml;

import org.jspecify.annotations.NullMarked;
