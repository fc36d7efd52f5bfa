/**
 * The calibration algorithm of sections IV.B and IV.C of C. Jahnz, "An Introduction to the NMPC-Graph"
 * (arXiv:1511.00319). Steps and equations carry the paper's numbers. All values are standard scores.
 */
@NullMarked
package org.nmpcgraph.calibration.paper;

import org.jspecify.annotations.NullMarked;
