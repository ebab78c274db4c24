"""Each kind of job through each interface, beside its fastest peer. docs/performance.md has the method."""
