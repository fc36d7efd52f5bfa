/** Estimates a model's state from measurements. */
@NullMarked
package org.nmpcgraph.model.estimation;

import org.jspecify.annotations.NullMarked;
