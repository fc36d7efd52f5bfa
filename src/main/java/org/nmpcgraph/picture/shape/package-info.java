/** What calibration learned about one coupling or modulator, as a small picture and in words. */
@NullMarked
package org.nmpcgraph.picture.shape;

import org.jspecify.annotations.NullMarked;
