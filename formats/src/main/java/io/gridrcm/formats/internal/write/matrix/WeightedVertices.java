package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.formats.internal.reader.VertexWeights;
import io.gridrcm.graph.Permutation;

/** The weights of an input's vertices, and the order that the vertices have now. Only a METIS graph holds them. */
public record WeightedVertices(VertexWeights weights, Permutation permutation) {}
