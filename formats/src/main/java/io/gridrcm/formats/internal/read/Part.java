package io.gridrcm.formats.internal.read;

/** A file of a matrix, and the name that messages call it by. */
public record Part(String name, MatrixReader reader) {}
