package io.gridrcm.coordinator.internal.store;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.write.matrix.StoredMatrix;
import io.gridrcm.formats.internal.write.vector.StoredValues;
import io.gridrcm.formats.internal.write.vector.VertexValues;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.metrics.internal.Density;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;

/**
 * One job's files: {@code job.json}, the uploaded parts until it ends, and its results. An ordering's are its
 * permutation in both directions, the counts of its spy plots, and the input's own ids, if any, in their new order.
 */
public final class JobFolder {
    private static final String RECORD = "job.json";
    private static final String INPUT = "input-";
    private static final String IDS = "ids.txt.gz";
    private static final String SPY = "spy.bin.gz";
    private static final String MATRIX = ".entries";
    private static final String VALUES = ".bin.gz";
    private static final String DRAFT = ".draft";
    private static final String RECEIPTS = "receipts" + DRAFT; // so that it goes when the job ends
    private static final String LISTING = INPUT + "files.json";

    private final Path path;

    JobFolder(Path path) {
        this.path = path;
    }

    public String id() {
        return path.getFileName().toString();
    }

    public boolean exists() {
        return Files.exists(path);
    }

    /** Throws if the record is damaged, or is of a format that this release does not know. */
    public JobRecord load() throws IOException {
        JsonNode json = JobJson.MAPPER.readTree(Files.readAllBytes(existing(path.resolve(RECORD))));
        int format = json.path("format").asInt();
        if (format < 1 || format > JobRecord.FORMAT) {
            throw new IOException(
                    RECORD + " has format " + format + ", and this release reads formats 1 to " + JobRecord.FORMAT);
        }
        boolean whole = Stream.of("state", "inputs", "options", "createdAt").allMatch(json.path("job")::hasNonNull);
        if (!whole || !json.path("job").path("id").asText().equals(id())) {
            throw new IOException(RECORD + " does not describe this job");
        }
        return JobJson.MAPPER.treeToValue(json, JobRecord.class).migrated();
    }

    public void save(JobRecord record) throws IOException {
        save(RECORD, record);
    }

    /** Fixes which files the job's paths under the data root stand for. */
    public void saveListing(Outcome.Listed listing) throws IOException {
        save(LISTING, listing.files());
    }

    public Optional<Outcome.Listed> listing() throws IOException {
        Path file = path.resolve(LISTING);
        return Files.exists(file)
                ? Optional.of(new Outcome.Listed(
                        JobJson.MAPPER.readValue(Files.readAllBytes(existing(file)), new TypeReference<>() {})))
                : Optional.empty();
    }

    /** That operand's uploaded parts, under the names that they came with; none if it lies under the data root. */
    public List<Input> uploadsOf(JobRecord record, Operand operand) throws IOException {
        List<Source> sources = record.allSources();
        List<Input> inputs = new ArrayList<>();
        int part = 0;
        for (int k = 0; k < sources.size(); k++) {
            if (sources.get(k).equals(new Source(operand.name(), true))) {
                inputs.add(Input.of(existing(input(part)), record.job().inputs().get(k)));
            }
            part += sources.get(k).uploaded() ? 1 : 0;
        }
        return inputs;
    }

    public StoredList.Writer writePermutation(boolean inverse) throws IOException {
        return new StoredList.Writer(freshDraft(permutation(inverse)), path.resolve(permutation(inverse)));
    }

    /** Opens {@code oldOfNew}, or {@code newOfOld} if inverse, having checked that it is undamaged. */
    public StoredList readPermutation(boolean inverse) throws IOException {
        return new StoredList(existing(path.resolve(permutation(inverse))));
    }

    /** The counts before and then after, as little-endian ints in gzip. Most are zero. */
    public void writeDensities(Density before, Density after) throws IOException {
        ByteBuffer counts =
                ByteBuffer.allocate(2 * before.counts().length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        counts.asIntBuffer().put(before.counts()).put(after.counts());
        Path draft = freshDraft(SPY);
        try (OutputStream file = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
                OutputStream out = new GZIPOutputStream(file)) {
            out.write(counts.array());
        }
        Disk.publish(draft, path.resolve(SPY));
    }

    public Density readDensity(int rows, boolean reordered) throws IOException {
        Density density = new Density(rows);
        Path ofFormatOne = path.resolve(reordered ? "spy-after.bin" : "spy-before.bin");
        if (Files.notExists(path.resolve(SPY)) && Files.exists(ofFormatOne)) {
            try (StoredList counts = new StoredList(existing(ofFormatOne))) {
                return density.add(counts.readAll());
            }
        }
        int[] counts = new int[density.counts().length];
        readSpy(2 * counts.length).get(reordered ? counts.length : 0, counts);
        return density.add(counts);
    }

    private IntBuffer readSpy(int ints) throws IOException {
        try (InputStream file = Files.newInputStream(existing(path.resolve(SPY)));
                InputStream in = new GZIPInputStream(file)) {
            byte[] bytes = in.readNBytes(ints * Integer.BYTES + 1); // on to the end, where the checksum is
            if (bytes.length != ints * Integer.BYTES) {
                throw new EOFException();
            }
            return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        } catch (ZipException | EOFException e) {
            throw new IOException(SPY + " is damaged");
        }
    }

    public StoredText.Writer writeIds() throws IOException {
        return new StoredText.Writer(freshDraft(IDS), path.resolve(IDS));
    }

    /** Opens {@code oldOfNew} in the file's own ids, having checked that it is undamaged. */
    public StoredText readIds() throws IOException {
        return new StoredText(existing(path.resolve(IDS)));
    }

    /** The result's name is its kind's, and no user's text. What a failure leaves is tidied with the job's end. */
    public void writeMatrix(String result, SortedEntries matrix, Symmetry symmetry) throws IOException {
        Path draft = freshDraft(result + MATRIX);
        try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
            StoredMatrix.write(matrix, symmetry, out);
        }
        Disk.publish(draft, path.resolve(result + MATRIX));
    }

    /** The file of that result, which holds a {@link StoredMatrix}. */
    public Path matrix(String result) throws IOException {
        return existing(path.resolve(result + MATRIX));
    }

    /** As {@link #writeMatrix}. */
    public void writeValues(String result, VertexValues values) throws IOException {
        Path draft = freshDraft(result + VALUES);
        try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
            StoredValues.write(values, out);
        }
        Disk.publish(draft, path.resolve(result + VALUES));
    }

    /** Checks that they are undamaged. */
    public StoredValues readValues(String result) throws IOException {
        return StoredValues.open(existing(path.resolve(result + VALUES)));
    }

    /** As {@link #writeMatrix}. */
    public void writePicture(String result, byte[] png) throws IOException {
        Path draft = freshDraft(result);
        Files.write(draft, png, StandardOpenOption.CREATE_NEW);
        Disk.publish(draft, path.resolve(result));
    }

    /** Whether that result was stored as a picture, and not as the counts to draw it from. */
    public boolean hasPicture(String result) {
        return Files.exists(path.resolve(result));
    }

    public byte[] readPicture(String result) throws IOException {
        return Files.readAllBytes(existing(path.resolve(result)));
    }

    /** Where attempts note what they publish under the nodes' output root. It need not exist. */
    public Path receipts() {
        return path.resolve(RECEIPTS);
    }

    /** Deletes what an ended job no longer needs: its inputs, and unless it is done, whatever result it had begun. */
    public void tidy(boolean keepResult) throws IOException {
        for (Path file : Disk.list(existing(path))) {
            String name = file.getFileName().toString();
            if (name.startsWith(INPUT) || name.endsWith(DRAFT) || !(keepResult || name.equals(RECORD))) {
                Disk.deleteTree(file);
            }
        }
    }

    Path path() {
        return path;
    }

    Path input(int part) {
        return path.resolve(INPUT + part);
    }

    private static String permutation(boolean inverse) {
        return inverse ? "new-of-old.bin" : "old-of-new.bin";
    }

    private void save(String name, Object content) throws IOException {
        Path draft = freshDraft(name);
        Files.write(draft, JobJson.MAPPER.writeValueAsBytes(content), StandardOpenOption.CREATE_NEW);
        Disk.publish(draft, path.resolve(name));
    }

    private Path freshDraft(String name) throws IOException {
        Path draft = existing(path).resolve(name + DRAFT);
        Files.deleteIfExists(draft);
        return draft;
    }

    /** The store makes no links, so one that is found here is not followed. */
    private Path existing(Path file) throws IOException {
        if (Files.isSymbolicLink(path) || Files.isSymbolicLink(file) || !Files.exists(file)) {
            throw new IOException(file.getFileName() + " is missing from the job's folder");
        }
        return file;
    }
}
