package io.gridrcm.formats.internal.archive;

/** Where an uncompressed member of a zip lies in its file, and the CRC-32 that its bytes must have. */
public record StoredRange(long offset, long length, int crc) {}
