package io.gridrcm.cli.internal.result;

import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.formats.internal.spy.SpyResult;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;

/** Where a spy plot goes. */
public record PictureTarget(OutputStream png) implements ResultTarget {
    @Override
    public List<String> write(Result result, Report report, FileOperands files, Listener listener) throws IOException {
        png.write(SpyResult.toPng(result));
        return List.of();
    }

    @Override
    public List<String> fetch(StoredResults job, Listener listener) throws IOException {
        png.write(job.fetch(Result.SPY, Long.MAX_VALUE, Files::readAllBytes));
        return List.of();
    }
}
