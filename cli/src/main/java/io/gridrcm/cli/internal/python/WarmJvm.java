package io.gridrcm.cli.internal.python;

import io.gridrcm.cli.Main;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/**
 * Runs command lines for the Python process that started it, one at a time. A request is a length and that many bytes
 * of UTF-8, with a NUL between words. Its answer is two bytes: a NUL, which no log of the JVM holds, and the exit
 * status. The command's standard output and error go to the files {@code output} and {@code messages}, in the folder
 * that the two processes share.
 *
 * <p>When standard input ends, Python has gone, however it went. This then removes the folder and halts, even in the
 * middle of a command.
 */
public final class WarmJvm {

    private final Path folder;
    private final OutputStream answers = new FileOutputStream(FileDescriptor.out);

    private WarmJvm(Path folder) {
        this.folder = folder;
    }

    /** Takes the shared folder. */
    public static void main(String[] args) {
        WarmJvm jvm = new WarmJvm(Path.of(args[0]));
        try {
            jvm.serve(new DataInputStream(System.in));
        } catch (IOException endOfInput) {
            jvm.removeFolder();
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private void serve(DataInputStream requests) throws IOException {
        Executor commands = Executors.newSingleThreadExecutor();
        while (true) {
            byte[] request = new byte[requests.readInt()];
            requests.readFully(request);
            commands.execute(() -> answer(new String(request, StandardCharsets.UTF_8).split("\0", -1)));
        }
    }

    private void answer(String[] words) {
        try {
            int status;
            try (OutputStream out = Files.newOutputStream(folder.resolve("output"));
                    OutputStream messages = Files.newOutputStream(folder.resolve("messages"))) {
                status = Main.run(words, InputStream.nullInputStream(), out, messages);
            }
            answers.write(new byte[] {0, (byte) status});
        } catch (IOException | RuntimeException | Error e) {
            // Python would wait for ever. It reads this line when it finds that the process has ended.
            System.err.println(e);
            Runtime.getRuntime().halt(1);
        }
    }

    private void removeFolder() {
        try (Stream<Path> files = Files.list(folder)) {
            files.forEach(file -> file.toFile().delete());
            Files.delete(folder);
        } catch (IOException e) {
            System.err.println(e);
        }
    }
}
