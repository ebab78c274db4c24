package io.gridrcm.cli.internal.result;

import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.formats.internal.source.Compression;
import io.gridrcm.formats.internal.write.matrix.Promised;
import io.gridrcm.formats.internal.write.vector.ComputedValues;
import io.gridrcm.formats.internal.write.vector.StoredValues;
import io.gridrcm.formats.internal.write.vector.ValuesFormat;
import io.gridrcm.formats.internal.write.vector.VertexValues;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a value for each vertex goes.
 *
 * @param name decides their form, and their compression
 * @param base the first vertex's number; absent for that of the job
 */
public record ValuesTarget(
        String name, OutputStream stream, @Nullable Integer base) implements ResultTarget {
    /** Refuses a name that promises another format. */
    public static void checkName(String name) {
        String remedy = Promised.by(name) == Promised.JSON ? "; --json prints the report" : "";
        Promised.LIST.require(name, "values are written as text, .csv or .npy" + remedy);
    }

    @Override
    public List<String> write(Result result, Report report, FileOperands files, Listener listener) throws IOException {
        return write(new ComputedValues(
                (Result.OfVertices) result, files.names(), share -> listener.entered(Listener.Phase.STORING, share)));
    }

    @Override
    public List<String> fetch(StoredResults job, Listener listener) throws IOException {
        return job.fetch(
                Result.VALUES + "?format=stored",
                job.report().whole("entries") * Double.BYTES,
                copy -> write(StoredValues.open(copy).from(base)));
    }

    private List<String> write(VertexValues values) throws IOException {
        try (OutputStream out = Compression.compress(name, stream)) {
            ValuesFormat.named(name).write(values, out);
        }
        return List.of();
    }
}
