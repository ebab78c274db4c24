package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.shard.Parcel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** What a vector's entries are sorted by. */
record Key(double value, double tie, int index) implements Comparable<Key> {
    static int[] pack(Collection<Key> keys) {
        Parcel parcel = new Parcel();
        keys.forEach(key -> parcel.putDouble(key.value).putDouble(key.tie).putInt(key.index));
        return parcel.toInts();
    }

    static List<Key> unpackSorted(List<int[]> parcels) {
        List<Key> keys = new ArrayList<>();
        for (int[] parcel : parcels) {
            for (Parcel.Reader reader = new Parcel.Reader(parcel); reader.hasNext(); ) {
                keys.add(new Key(reader.nextDouble(), reader.nextDouble(), reader.nextInt()));
            }
        }
        Collections.sort(keys);
        return keys;
    }

    /** Adding 0 makes the two zeros equal. */
    @Override
    public int compareTo(Key other) {
        int order = Double.compare(value + 0, other.value + 0);
        order = order != 0 ? order : Double.compare(tie + 0, other.tie + 0);
        return order != 0 ? order : Integer.compare(index, other.index);
    }
}
