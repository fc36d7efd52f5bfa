/** The one way in which every layer tells the user that the input is at fault. */
@NullMarked
package org.nmpcgraph.fault;

import org.jspecify.annotations.NullMarked;
