/** Runs a listing as an export will, to measure how closely that follows the forecast. */
@NullMarked
package org.nmpcgraph.files.equations.run;

import org.jspecify.annotations.NullMarked;
