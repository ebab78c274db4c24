package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.formats.internal.operand.SourcedOperands;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Weighted;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.MatrixSink;
import io.gridrcm.sparse.internal.MatrixSource;
import io.gridrcm.sparse.internal.Shape;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Matrices that say how far their reading has come. */
final class Watched {
    private Watched() {}

    static MatrixSource reading(MatrixSource source, Activity activity) {
        return new Reading(source, activity);
    }

    static Operands loading(FileOperands files, Workspace space, int threads, Activity activity) {
        return new SourcedOperands(space, new Loading(files.sources(threads), activity), files.names());
    }

    private record Reading(MatrixSource source, Activity activity) implements MatrixSource {
        @Override
        public Shape shape() {
            return source.shape();
        }

        @Override
        public long expectedEntries() {
            return source.expectedEntries();
        }

        @Override
        public boolean isSymmetric() {
            return source.isSymmetric();
        }

        @Override
        public void streamTo(MatrixSink sink, int threads) throws IOException {
            AtomicLong seen = new AtomicLong();
            double all = Math.max(1, expectedEntries());
            source.streamTo(
                    (rows, columns, words, count) -> {
                        sink.accept(rows, columns, words, count);
                        activity.advanced("reading", seen.addAndGet(count) / all);
                    },
                    threads);
        }
    }

    private record Loading(SourcedOperands.Sources plain, Activity activity) implements SourcedOperands.Sources {
        @Override
        public Header header(Operand operand) {
            return plain.header(operand);
        }

        @Override
        public MatrixSource entries(Operand operand) throws IOException {
            return reading(plain.entries(operand), activity);
        }

        @Override
        public MatrixSource pattern(Operand operand) {
            return reading(plain.pattern(operand), activity);
        }

        @Override
        public MatrixSource graph(Operand operand, boolean withValues) throws IOException {
            return reading(plain.graph(operand, withValues), activity);
        }

        @Override
        public Optional<MatrixSource> weights(Operand operand, Weighted what) {
            return plain.weights(operand, what).map(source -> reading(source, activity));
        }
    }
}
