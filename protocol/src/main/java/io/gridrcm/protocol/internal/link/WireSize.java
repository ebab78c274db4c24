package io.gridrcm.protocol.internal.link;

import io.gridrcm.protocol.internal.message.Ints;
import io.gridrcm.protocol.internal.message.ToCell;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Bounds a message's serialized size from above without serializing it. It walks records, so new ones need no case. */
final class WireSize {
    private static final int SCALAR_BYTES = 32;
    private static final int CHUNK_HEADER_BYTES = 160;
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    private WireSize() {}

    static long of(@Nullable Object value) {
        if (value instanceof ToCell.Chunk chunk) { // by far the most frequent
            return CHUNK_HEADER_BYTES + of(chunk.attempt().job()) + of(chunk.data());
        } else if (value instanceof Ints ints) {
            return SCALAR_BYTES + (long) Integer.BYTES * ints.values().length;
        } else if (value instanceof String text) {
            return SCALAR_BYTES + 3L * text.length();
        } else if (value instanceof Collection<?> items) {
            return SCALAR_BYTES + items.stream().mapToLong(WireSize::of).sum();
        } else if (value instanceof Map<?, ?> map) {
            return of(map.keySet()) + of(map.values());
        }
        return value instanceof Record fields ? ofFields(fields) : SCALAR_BYTES;
    }

    private static long ofFields(Record fields) {
        long bytes = 2 * SCALAR_BYTES;
        for (RecordComponent field : COMPONENTS.get(fields.getClass())) {
            try {
                bytes += field.getName().length() + of(field.getAccessor().invoke(fields));
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException(fields.getClass() + " must be public to travel", e);
            }
        }
        return bytes;
    }
}
