/** What every feature of the window builds on: actions, dialogs, background work and the theme. */
@NullMarked
package org.nmpcgraph.ui.common;

import org.jspecify.annotations.NullMarked;
