package io.gridrcm.coordinator.internal.store;

/**
 * Where one of a job's inputs lies, and what it is to the job.
 *
 * @param uploaded whether it lies in the job's folder, or under the nodes' data root
 */
public record Source(String operand, boolean uploaded) {}
