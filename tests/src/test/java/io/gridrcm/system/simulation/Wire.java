package io.gridrcm.system.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.serialization.Serialization;
import org.apache.pekko.serialization.SerializationExtension;
import org.apache.pekko.serialization.Serializer;
import org.apache.pekko.serialization.Serializers;

/** Passes messages through the cluster's serializer, and refuses those that no network would carry. */
final class Wire {
    /** A frame's fixed fields, and the addresses that make paths longer in a cluster than here. */
    private static final int HEADER_BYTES = 1024;

    private final Serialization serialization;
    private final long frameBytes;
    private final List<String> refusals = new ArrayList<>();

    Wire(ActorSystem system) {
        serialization = SerializationExtension.get(system);
        frameBytes = system.settings().config().getBytes("pekko.remote.artery.advanced.maximum-frame-size");
    }

    /** Returns what the receiver reads, which shares nothing with what was sent. */
    Optional<Object> pass(Object message) {
        try {
            Serializer serializer = serialization.findSerializerFor(message);
            byte[] bytes = serialization.serialize(message).get();
            if (HEADER_BYTES + bytes.length > frameBytes) {
                return refuse(message, bytes.length + " bytes do not fit a frame of " + frameBytes);
            }
            String manifest = Serializers.manifestFor(serializer, message);
            return Optional.of(serialization
                    .deserialize(bytes, serializer.identifier(), manifest)
                    .get());
        } catch (Exception e) { // Scala throws checked ones unannounced
            return refuse(message, e.toString());
        }
    }

    List<String> refusals() {
        return List.copyOf(refusals);
    }

    private Optional<Object> refuse(Object message, String cause) {
        refusals.add(message.getClass().getSimpleName() + ": " + cause);
        return Optional.empty();
    }
}
