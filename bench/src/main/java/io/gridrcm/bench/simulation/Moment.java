package io.gridrcm.bench.simulation;

/**
 * A virtual time in nanoseconds, as what the longest chain of events up to it has spent. So the end of a run tells its
 * critical path too.
 */
record Moment(long computing, long latency, long transfer) {
    static final Moment START = new Moment(0, 0, 0);

    long nanos() {
        return computing + latency + transfer;
    }

    Moment afterComputing(long nanos) {
        return new Moment(computing + nanos, latency, transfer);
    }

    Moment afterLatency(long nanos) {
        return new Moment(computing, latency + nanos, transfer);
    }

    Moment afterTransfer(long nanos) {
        return new Moment(computing, latency, transfer + nanos);
    }

    Moment orLater(Moment other) {
        return other.nanos() > nanos() ? other : this;
    }

    Moment since(Moment earlier) {
        return new Moment(computing - earlier.computing, latency - earlier.latency, transfer - earlier.transfer);
    }
}
