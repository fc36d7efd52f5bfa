/** Forecasting with the document's model, and the Forecast tab. */
@NullMarked
package org.nmpcgraph.ui.prediction;

import org.jspecify.annotations.NullMarked;
