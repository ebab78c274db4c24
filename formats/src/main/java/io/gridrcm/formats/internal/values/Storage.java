package io.gridrcm.formats.internal.values;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.Symmetry;

/** What a file says of its values. With any symmetry but the general one, an entry also stands for its mirror image. */
public record Storage(Field field, Symmetry symmetry) {}
