package io.gridrcm.formats.internal.reader;

import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;

/** What a file says of its values. With any symmetry but the general one, an entry also stands for its mirror image. */
public record Storage(Field field, Symmetry symmetry) {}
