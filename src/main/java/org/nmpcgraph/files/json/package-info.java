/** JSON that is read within limits, with the place of every value, and written for people to read. */
@NullMarked
package org.nmpcgraph.files.json;

import org.jspecify.annotations.NullMarked;
