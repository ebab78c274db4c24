package io.gridrcm.metrics;

/**
 * How far a matrix's entries lie from the diagonal. With {@code first(i)} the lowest position among {@code i} and its
 * neighbours, the bandwidth is {@code max(i - first(i))} and the profile is {@code sum(i - first(i))}.
 */
public record Envelope(int bandwidth, long profile) {}
