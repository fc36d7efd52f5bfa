/** Results as tables, made once for the window, the report and the command line. */
@NullMarked
package org.nmpcgraph.picture.table;

import org.jspecify.annotations.NullMarked;
