package io.gridrcm.protocol.internal.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gridrcm.protocol.internal.message.Letter;
import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.serialization.SerializationExtension;

/** Cuts up letters that may not fit a frame, and joins those that one link delivers. */
final class Fragments {
    /** Pekko drops a message of more than 256 KiB. */
    static final int MAX_LETTER_BYTES = 224 << 10;

    private static final int PIECE_BYTES = 64 << 10;

    private final ActorSystem<?> system;
    private ByteArrayOutputStream joined = new ByteArrayOutputStream();

    Fragments(ActorSystem<?> system) {
        this.system = system;
    }

    void cut(Letter letter, Consumer<Letter> pieces) {
        byte[] bytes = SerializationExtension.get(system).serialize(letter).get();
        for (int from = 0; from < bytes.length; from += PIECE_BYTES) {
            int length = Math.min(PIECE_BYTES, bytes.length - from);
            String piece = new String(bytes, from, length, ISO_8859_1);
            pieces.accept(new Letter(letter.to(), new Letter.Fragment(piece, from + length == bytes.length)));
        }
    }

    /** Passes on whole letters. */
    void join(Letter letter, Consumer<Letter> whole) {
        if (!(letter.message() instanceof Letter.Fragment piece)) {
            whole.accept(letter);
            return;
        }
        joined.writeBytes(piece.bytes().getBytes(ISO_8859_1));
        if (piece.last()) {
            byte[] bytes = joined.toByteArray();
            joined = new ByteArrayOutputStream();
            whole.accept(SerializationExtension.get(system)
                    .deserialize(bytes, Letter.class)
                    .get());
        }
    }
}
