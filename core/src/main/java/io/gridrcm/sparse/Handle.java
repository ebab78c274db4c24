package io.gridrcm.sparse;

/** A matrix or a vector of a {@link Workspace}. It lives until its {@link Scope} or its workspace is closed. */
public abstract sealed class Handle permits Matrix, Vector {
    final Workspace space;
    private final int id;
    private boolean freed;

    Handle(Workspace space) {
        this.space = space;
        id = space.handles.nextId();
    }

    /** Where it lies. */
    public Workspace workspace() {
        return space;
    }

    /** The number of entries. */
    public abstract long count();

    /** Its name in the cells. */
    int id() {
        if (freed) {
            throw new IllegalStateException(this + " was freed with its scope");
        }
        return id;
    }

    /** The name of another operand. */
    int idOf(Handle other) {
        if (other.space != space) {
            throw new IllegalArgumentException(other + " belongs to another workspace");
        }
        return other.id();
    }

    /** Marks it as freed, and returns the name that it had. */
    int release() {
        freed = true;
        return id;
    }
}
