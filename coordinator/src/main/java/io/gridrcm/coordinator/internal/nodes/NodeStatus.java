package io.gridrcm.coordinator.internal.nodes;

/** A node as the API shows it. Running jobs hold {@code cells} of its cells and {@code reservedBytes} of its memory. */
public record NodeStatus(
        String address,
        long heapBytes,
        long memoryBytes,
        long reservedBytes,
        int cells,
        int threads,
        boolean dataRoot) {}
