package io.gridrcm.coordinator.internal.http;

import static java.util.Objects.requireNonNull;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.store.DiskFullException;
import io.gridrcm.coordinator.internal.store.Draft;
import io.gridrcm.coordinator.internal.store.JobStore;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.job.internal.Operand;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.apache.pekko.Done;
import org.apache.pekko.NotUsed;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.http.javadsl.model.HttpEntities;
import org.apache.pekko.http.javadsl.model.MediaType;
import org.apache.pekko.http.javadsl.model.Multipart;
import org.apache.pekko.http.javadsl.model.RequestEntity;
import org.apache.pekko.http.javadsl.unmarshalling.Unmarshaller;
import org.apache.pekko.http.scaladsl.model.ExceptionWithErrorInfo;
import org.apache.pekko.stream.ActorAttributes;
import org.apache.pekko.stream.Attributes;
import org.apache.pekko.stream.FlowShape;
import org.apache.pekko.stream.UniformFanOutShape;
import org.apache.pekko.stream.javadsl.Broadcast;
import org.apache.pekko.stream.javadsl.Flow;
import org.apache.pekko.stream.javadsl.GraphDSL;
import org.apache.pekko.stream.javadsl.Keep;
import org.apache.pekko.stream.javadsl.Sink;
import org.apache.pekko.stream.javadsl.Source;
import org.apache.pekko.util.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * Streams one request's body into a draft, at the pace of the disk, and holds no thread while it waits for the client.
 * All files pass through one sink, so nothing is still writing when a broken upload is deleted.
 */
final class Upload {
    /** For whatever may wait for the disk to sync, so that no read waits for a thread behind it. */
    static final String WRITE_DISPATCHER = "gridrcm.write-dispatcher";

    private static final int MAX_FILES = 10_000;

    /** A broken body is the client's to hear of, and no reason for a stack trace in the log. */
    private static final Attributes UNLOGGED =
            Attributes.createLogLevels(Attributes.logLevelOff(), Attributes.logLevelOff(), Attributes.logLevelOff());

    /** Makes a job of a draft whose files have all arrived. */
    interface Commit {
        Job apply(Draft draft) throws IOException;
    }

    private interface Step {
        void run() throws IOException;
    }

    private final JobStore store;
    private final Draft draft;
    private final OperandNames operands;
    private final long maxBytes;
    private final ActorSystem<?> system;
    private @Nullable FileChannel file;
    private String fileName = "";
    private int files;

    private final AtomicLong received = new AtomicLong();
    private final AtomicLong receivedInVain = new AtomicLong();

    /** The first fault. Some more of the body is read all the same, so that the client gets to hear of it. */
    private final AtomicReference<@Nullable Exception> fault = new AtomicReference<>();

    private volatile CompletionStage<Done> formRead = CompletableFuture.completedFuture(Done.done());

    /** Takes the draft over, and closes it in the end. */
    Upload(JobStore store, Draft draft, OperandNames operands, long maxBytes, ActorSystem<?> system) {
        this.operands = operands;
        this.store = store;
        this.maxBytes = maxBytes;
        this.draft = draft;
        this.system = system;
    }

    /** A body that is no form is one file, which goes by {@code name}. */
    CompletionStage<Job> receive(RequestEntity body, String name, Commit commit) {
        MediaType type = body.getContentType().mediaType();
        boolean form = type.isMultipart() && type.subType().equalsIgnoreCase("form-data");
        Source<ByteString, ?> bytes = body.getDataBytes().takeWhile(this::count);
        return (form
                        ? stepsOfForm(HttpEntities.createChunked(body.getContentType(), bytes.via(readingOn())))
                        : stepsOfFile(operands::takeBody, name, bytes))
                .toMat(Sink.<Step>foreach(this::perform), Keep.right())
                .addAttributes(ActorAttributes.dispatcher(WRITE_DISPATCHER).and(UNLOGGED))
                .run(system)
                .exceptionallyCompose(this::afterTheRest)
                .handleAsync(
                        (done, broken) -> finish(broken, commit),
                        system.dispatchers().lookup(DispatcherSelector.fromConfig(WRITE_DISPATCHER)));
    }

    /** Passes the bytes on, and keeps reading them if the parser of a broken form gives up. */
    private Flow<ByteString, ByteString, CompletionStage<Done>> readingOn() {
        return Flow.fromGraph(GraphDSL.create(Sink.<ByteString>ignore(), (graph, rest) -> {
                    UniformFanOutShape<ByteString, ByteString> both = graph.add(Broadcast.create(2, false));
                    graph.from(both.out(1)).to(rest);
                    return FlowShape.of(both.in(), both.out(0));
                }))
                .mapMaterializedValue(read -> formRead = read);
    }

    /** An answer before the end of the body would close the connection under a client that is still sending. */
    private CompletionStage<Done> afterTheRest(Throwable broken) {
        fault.compareAndSet(null, brokenBody(broken));
        return formRead.exceptionally(brokenOff -> Done.done())
                .thenCompose(done -> CompletableFuture.failedStage(broken));
    }

    private static Problem brokenBody(Throwable broken) {
        return Problem.badRequest("the body is broken: " + describe(broken));
    }

    /** Sees the body before it is parsed, so that a form's headers and padding count. Returns whether to read on. */
    private boolean count(ByteString bytes) {
        if (received.addAndGet(bytes.size()) > maxBytes) {
            fault.compareAndSet(null, Problem.tooLarge(maxBytes));
        }
        // A client cannot foresee a full disk, and many listen only when they have sent all.
        if (fault.get() != null && (!(fault.get() instanceof DiskFullException) || received.get() > maxBytes)) {
            receivedInVain.addAndGet(bytes.size());
        }
        return !isCutShort();
    }

    private boolean isCutShort() {
        return receivedInVain.get() > RequestBody.COURTESY_BYTES;
    }

    private Source<Step, NotUsed> stepsOfForm(RequestEntity body) {
        return Source.lazyCompletionStage(
                        () -> Unmarshaller.entityToMultipartFormData().unmarshal(body, system))
                .flatMapConcat(Multipart.FormData::getParts)
                .flatMapConcat(this::stepsOfPart);
    }

    private Source<Step, NotUsed> stepsOfPart(Multipart.FormData.BodyPart part) {
        Step requireFile = () -> {
            if (part.getFilename().isEmpty()) {
                throw Problem.badRequest("the form's field " + Printable.quote(part.getName())
                        + " is no file; options belong in the query");
            }
        };
        return Source.single(requireFile)
                .concat(stepsOfFile(
                        () -> operands.takeField(part.getName()),
                        part.getFilename().orElse(""),
                        part.getEntity().getDataBytes()));
    }

    private Source<Step, NotUsed> stepsOfFile(Supplier<Operand> operand, String name, Source<ByteString, ?> content) {
        return Source.<Step>single(() -> begin(operand.get(), name))
                .concat(content.<Step>map(bytes -> () -> append(bytes)))
                .concat(Source.<Step>single(this::end));
    }

    private void perform(Step step) {
        try {
            if (fault.get() == null) {
                step.run();
            }
        } catch (IOException e) {
            fault.compareAndSet(null, store.noteFailure(e));
            discard();
        } catch (Problem e) {
            fault.compareAndSet(null, e);
        }
    }

    /** Gives the room back to other jobs now, as the rest of the body may be long in coming. */
    private void discard() {
        try (draft) {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            requireNonNull(fault.get()).addSuppressed(e);
        }
    }

    private void begin(Operand operand, String name) throws IOException {
        if (++files > MAX_FILES) {
            throw Problem.badRequest("the form has more than " + MAX_FILES + " files");
        }
        fileName = name;
        file = FileChannel.open(draft.addPart(operand, name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    private void append(ByteString bytes) throws IOException {
        for (ByteBuffer buffer : bytes.getByteBuffers()) {
            while (buffer.hasRemaining()) {
                requireNonNull(file).write(buffer);
            }
        }
    }

    private void end() throws IOException {
        try (FileChannel written = requireNonNull(file)) {
            if (written.size() == 0) {
                throw Problem.badRequest("the file " + Printable.quote(fileName) + " is empty");
            }
        }
    }

    private Job finish(@Nullable Throwable broken, Commit commit) {
        try (draft) {
            if (file != null) {
                file.close();
            }
            if (broken != null && !isCutShort()) {
                throw brokenBody(broken);
            } else if (fault.get() != null) {
                throw new CompletionException(fault.get());
            } else if (files == 0) {
                throw Problem.badRequest("the form has no file");
            }
            operands.requireAll();
            return commit.apply(draft);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String describe(Throwable broken) {
        Throwable cause =
                broken instanceof CompletionException ? Objects.requireNonNullElse(broken.getCause(), broken) : broken;
        return cause instanceof ExceptionWithErrorInfo known
                ? known.info().summary()
                : String.valueOf(cause.getMessage());
    }
}
