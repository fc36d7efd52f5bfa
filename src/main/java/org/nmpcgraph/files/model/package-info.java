/** The parts of a model file as JSON. */
@NullMarked
package org.nmpcgraph.files.model;

import org.jspecify.annotations.NullMarked;
