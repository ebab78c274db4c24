package io.gridrcm.formats.internal.reader;

import io.gridrcm.formats.Input;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.ReadOptions;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the engines at what a {@link MatrixFile}'s public methods hide. */
public final class MatrixFiles {
    private static volatile @Nullable Access access;

    private MatrixFiles() {}

    /** The private parts of {@link MatrixFile}. */
    public interface Access {
        /** As {@link MatrixFile#open(List, ReadOptions)}, but the matrix need not be square. */
        MatrixFile openAnyShape(List<Input> inputs, ReadOptions options) throws IOException;

        /** Each has the whole matrix's dimensions. */
        List<NamedReader> partsOf(MatrixFile file);

        /** Refuses an option that none of a job's matrices has a use for. */
        void requireUsed(ReadOptions options, List<MatrixFile> files);

        boolean dropsZeros(MatrixFile file);
    }

    /** Called by {@link MatrixFile} as it loads. */
    public static void grant(Access granted) {
        access = granted;
    }

    public static Access access() {
        try {
            MethodHandles.lookup().ensureInitialized(MatrixFile.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return Objects.requireNonNull(access);
    }
}
