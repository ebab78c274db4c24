package io.gridrcm.formats.internal.operand;

/** How one file's entries stand for their mirror images. */
enum Mirroring {
    /** They do not: the file is general, or stores both triangles whole. */
    NONE,
    EVERY_ENTRY,
    /** Some entries above the diagonal only restate one below it, and are left out. */
    EXCEPT_RESTATED
}
