/** Help that needs no network. */
@NullMarked
package org.nmpcgraph.ui.help;

import org.jspecify.annotations.NullMarked;
