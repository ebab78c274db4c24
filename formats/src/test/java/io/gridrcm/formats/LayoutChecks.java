package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** What every reader of a text layout is held to. */
record LayoutChecks(Path folder, String format) {
    Sample sample(String text) throws IOException {
        return new Sample(folder, text.getBytes(StandardCharsets.UTF_8));
    }

    TextFiles.Reading read(String text, ReadOptions options) throws IOException {
        return TextFiles.read(options, new TextFiles(folder).write("a", text));
    }

    TextFiles.Reading read(String text) throws IOException {
        return read(text, ReadOptions.defaults());
    }

    /** The text has that size and those values, however it is saved and wherever its blocks end. */
    void assertReads(String text, int rows, List<String> values) throws IOException {
        for (byte[] saved : List.of(
                text.getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                text.strip().replace('\n', '\r').getBytes(StandardCharsets.UTF_8),
                text.getBytes(StandardCharsets.UTF_16),
                Entries.gzip(text))) {
            assertThat(new Sample(folder, saved).values()).as(text).containsExactlyInAnyOrderElementsOf(values);
        }
        TextFiles.Reading reading = read(text);
        assertThat(reading.format()).isEqualTo(format);
        assertThat(reading.ids()).hasSize(rows);
        assertThat(read(text, ReadOptions.defaults().withBlockBytes(8))).isEqualTo(reading);
    }

    void assertMutantsLoadOrAreRefused(String text) throws IOException {
        Mutants mutants = new Mutants(text.hashCode());
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        ReadOptions options = ReadOptions.defaults();
        mutants.assertLoadOrAreRefused(bytes, 300, folder.resolve("a"), options);
        mutants.assertLoadOrAreRefused(
                bytes, 200, folder.resolve("a"), options.withFormat(format).withDropZeros(true));
    }
}
