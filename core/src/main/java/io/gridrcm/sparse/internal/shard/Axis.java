package io.gridrcm.sparse.internal.shard;

/** The groups that a cell belongs to. Their members are ranked in the order of their numbers. */
public enum Axis {
    SELF,
    ROW,
    COLUMN,
    ALL
}
