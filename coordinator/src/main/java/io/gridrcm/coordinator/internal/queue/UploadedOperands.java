package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.formats.internal.operand.SourcedOperands;
import io.gridrcm.formats.internal.operand.VertexNames;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Operand;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Operands in the job's folder, which stream through the coordinator. */
final class UploadedOperands implements OperandFiles {
    private final FileOperands files;

    UploadedOperands(RunningJob job, List<Operand> operands, IdHeapClaim idHeap)
            throws IOException, InterruptedException {
        files = open(job, operands, idHeap);
    }

    static FileOperands open(RunningJob job, List<Operand> operands, IdHeapClaim idHeap)
            throws IOException, InterruptedException {
        Map<Operand, List<Input>> inputs = new LinkedHashMap<>();
        for (Operand operand : operands) {
            inputs.put(operand, job.folder().uploadsOf(job.record(), operand));
        }
        JobOptions options = job.options();
        return idHeap.open(
                idBytes ->
                        FileOperands.open(inputs, options.reading().toOptions().withIdBytes(idBytes), options.base()),
                job::showWaiting);
    }

    @Override
    public Map<Operand, Header> headers() {
        return files.headers();
    }

    @Override
    public long idBytesOnNodes() {
        return 0;
    }

    @Override
    public SourcedOperands.Sources sources() {
        return files.sources(UploadedInput.THREADS);
    }

    @Override
    public VertexNames names(Attempt grid) {
        return files.names();
    }

    @Override
    public List<String> warnings() {
        return files.warnings();
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
