/** Where components go when the user has not said. */
@NullMarked
package org.nmpcgraph.picture.layout;

import org.jspecify.annotations.NullMarked;
