package io.gridrcm.protocol.internal.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.EntriesTaken;
import io.gridrcm.protocol.internal.message.Frame;
import io.gridrcm.protocol.internal.message.Ints;
import io.gridrcm.protocol.internal.message.Letter;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.ToCell;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.serialization.ByteBufferSerializer;
import org.apache.pekko.serialization.Serialization;
import org.apache.pekko.serialization.SerializationExtension;
import org.apache.pekko.serialization.SerializerWithStringManifest;

/**
 * Writes a frame straight into the transport's buffer. The three messages that make up nearly all traffic go field by
 * field, and share the frame's attempt. Any other letter goes as Jackson writes it, so a new message needs no case.
 */
public final class FrameSerializer extends SerializerWithStringManifest implements ByteBufferSerializer {
    private static final int IDENTIFIER = 7355;

    private static final byte OTHER = 0;
    private static final byte CHUNK = 1;
    private static final byte ENTRIES = 2;
    private static final byte RECEIPT = 3;

    private final ExtendedActorSystem system;

    /** Pekko calls this, as {@code gridrcm-cluster.conf} names the class. */
    public FrameSerializer(ExtendedActorSystem system) {
        this.system = system;
    }

    @Override
    public int identifier() {
        return IDENTIFIER;
    }

    @Override
    public String manifest(Object frame) {
        return "";
    }

    @Override
    public byte[] toBinary(Object frame) {
        ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(WireSize.of(frame)));
        toBinary(frame, out);
        return Arrays.copyOf(out.array(), out.position());
    }

    @Override
    public Object fromBinary(byte[] bytes, String manifest) {
        return fromBinary(ByteBuffer.wrap(bytes), manifest);
    }

    @Override
    public void toBinary(Object message, ByteBuffer out) {
        Frame frame = (Frame) message;
        out.order(ByteOrder.LITTLE_ENDIAN);
        putBytes(out, frame.attempt().job().getBytes(UTF_8));
        out.putInt(frame.attempt().number()).putInt(frame.from());
        out.putLong(frame.number()).putLong(frame.received()).put((byte) (frame.urgent() ? 1 : 0));
        out.putInt(frame.letters().size());
        for (Letter letter : frame.letters()) {
            putLetter(out, letter, frame.attempt());
        }
    }

    @Override
    public Object fromBinary(ByteBuffer in, String manifest) {
        in.order(ByteOrder.LITTLE_ENDIAN);
        AttemptId attempt = new AttemptId(new String(getBytes(in), UTF_8), in.getInt());
        return new Frame(attempt, in.getInt(), in.getLong(), in.getLong(), in.get() != 0, getLetters(in, attempt));
    }

    private void putLetter(ByteBuffer out, Letter letter, AttemptId attempt) {
        Message message = letter.message();
        if (message instanceof ToCell.Chunk chunk && chunk.attempt().equals(attempt)) {
            out.put(CHUNK).putInt(letter.to()).putLong(chunk.exchange());
            out.putInt(chunk.sender()).putInt(chunk.chunk()).putInt(chunk.length());
            putInts(out, chunk.data());
        } else if (message instanceof ToCell.Entries entries
                && entries.attempt().equals(attempt)) {
            out.put(ENTRIES).putInt(letter.to()).putLong(entries.chunk()).putInt(entries.matrix());
            putInts(out, entries.data());
            out.putInt(entries.replyTo());
        } else if (message instanceof EntriesTaken receipt && receipt.attempt().equals(attempt)) {
            out.put(RECEIPT).putInt(letter.to()).putLong(receipt.chunk());
        } else {
            putBytes(out.put(OTHER), serialization().serialize(letter).get());
        }
    }

    private List<Letter> getLetters(ByteBuffer in, AttemptId attempt) {
        int count = getLength(in, 1);
        List<Letter> letters = new ArrayList<>(count);
        while (letters.size() < count) {
            byte kind = in.get();
            letters.add(
                    kind == OTHER
                            ? serialization()
                                    .deserialize(getBytes(in), Letter.class)
                                    .get()
                            : new Letter(in.getInt(), getMessage(in, kind, attempt)));
        }
        return letters;
    }

    private static Message getMessage(ByteBuffer in, byte kind, AttemptId attempt) {
        return switch (kind) {
            case CHUNK -> new ToCell.Chunk(attempt, in.getLong(), in.getInt(), in.getInt(), in.getInt(), getInts(in));
            case ENTRIES -> new ToCell.Entries(attempt, in.getLong(), in.getInt(), getInts(in), in.getInt());
            case RECEIPT -> new EntriesTaken(attempt, in.getLong());
            default -> throw new IllegalArgumentException("a frame holds a letter of the unknown kind " + kind);
        };
    }

    private static void putInts(ByteBuffer out, Ints data) {
        int[] values = data.values();
        out.putInt(values.length).asIntBuffer().put(values);
        out.position(out.position() + Integer.BYTES * values.length);
    }

    private static Ints getInts(ByteBuffer in) {
        int[] values = new int[getLength(in, Integer.BYTES)];
        in.asIntBuffer().get(values);
        in.position(in.position() + Integer.BYTES * values.length);
        return Ints.wrap(values);
    }

    private static void putBytes(ByteBuffer out, byte[] bytes) {
        out.putInt(bytes.length).put(bytes);
    }

    private static byte[] getBytes(ByteBuffer in) {
        byte[] bytes = new byte[getLength(in, 1)];
        in.get(bytes);
        return bytes;
    }

    /** Checked before anything of that length is allocated. */
    private static int getLength(ByteBuffer in, int bytesEach) {
        int length = in.getInt();
        if (length < 0 || length > in.remaining() / bytesEach) {
            throw new IllegalArgumentException(
                    "a frame announces " + length + " items, and has " + in.remaining() + " bytes left");
        }
        return length;
    }

    /** It does not exist yet while its serializers are made. */
    private Serialization serialization() {
        return SerializationExtension.get(system);
    }
}
