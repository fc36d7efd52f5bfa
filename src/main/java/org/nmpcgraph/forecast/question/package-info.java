/** What a user asks of a forecast: the risk of passing a threshold, and the change that reaches a goal. */
@NullMarked
package org.nmpcgraph.forecast.question;

import org.jspecify.annotations.NullMarked;
