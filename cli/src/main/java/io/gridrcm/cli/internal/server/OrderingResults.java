package io.gridrcm.cli.internal.server;

import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.coordinator.internal.http.ApiFeature;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.graph.Permutation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;

/** Downloads what is wanted of an ordering that is done. */
final class OrderingResults {
    private OrderingResults() {}

    static Engine.Result download(RemoteJob job, Job done, boolean needsPermutation, boolean needsSpy)
            throws IOException {
        Report report = Objects.requireNonNull(done.report());
        List<String> files = Objects.requireNonNull(done.anyReport()).files();
        ByteBuffer spy =
                needsSpy ? job.fetch("spy.png", Long.MAX_VALUE, png -> ByteBuffer.wrap(Files.readAllBytes(png))) : null;
        if (!needsPermutation) {
            return new Engine.Result(report, files, null, null, spy);
        }
        int rows = report.rows();
        long textBytes = rows * (Integer.toString(rows).length() + 1L);
        // The inverse lists positions even if the file has ids of its own, which then take a second list.
        boolean inverse = done.listsOwnIds();
        boolean npy = job.offers(ApiFeature.NPY);
        Permutation permutation = job.fetch(
                "permutation?inverse=" + inverse + (npy ? "&format=npy" : ""),
                npy ? (long) rows * Integer.BYTES : textBytes,
                list -> Download.permutation(list, rows, inverse));
        VertexIds ids = inverse
                ? job.fetch("permutation", textBytes, list -> Download.ids(list, permutation))
                : VertexIds.numbered(rows);
        return new Engine.Result(report, files, permutation, ids, spy);
    }
}
