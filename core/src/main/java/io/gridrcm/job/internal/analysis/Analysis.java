package io.gridrcm.job.internal.analysis;

import static java.util.Objects.requireNonNull;

import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A kind that reads one matrix as a graph, and gives a value for each vertex. */
public abstract class Analysis implements Kind {

    /** A row's end in three blocks, and a value in a parcel, in a piece and in scratch space. */
    private static final int BYTES_PER_LINE = 48;
    /** About how many dense vectors a program holds at once, for each column. */
    private static final int VECTORS = 8;

    private final String name;
    private final String description;
    private final List<Parameter<?>> own;

    Analysis(String name, String description, Parameter<?>... own) {
        this.name = name;
        this.description = description;
        this.own = List.of(own);
    }

    /** The computation on a loaded graph. */
    @FunctionalInterface
    interface Computation {
        Result.OfVertices compute(Listener listener);
    }

    /** Finds the vertices that the arguments name, before it loads the graph. */
    abstract Computation prepare(GraphInput input, Arguments arguments) throws IOException;

    /** Whether it has a form for directed graphs. If not, it takes any input as undirected. */
    boolean takesDirected() {
        return true;
    }

    Weights weights(Arguments arguments) {
        return Weights.UNIT;
    }

    /** How many times the graph's size its matrices take together. */
    int copies() {
        return 1;
    }

    /** How many columns its vectors have. */
    int width(int rows, Arguments arguments) {
        return 1;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(own.stream(), Direction.parameters(takesDirected()))
                .toList();
    }

    @Override
    public List<String> results() {
        return List.of(Result.VALUES);
    }

    @Override
    public void check(Arguments arguments) {
        if (Direction.askedIn(arguments) == Direction.DIRECTED && !takesDirected()) {
            throw new RefusedException(name + " is defined on undirected graphs only; leave out --directed");
        }
    }

    @Override
    public Footprint plan(Map<Operand, Header> headers, Arguments arguments) {
        Header a = requireNonNull(headers.get(Operand.MATRIX)).square(name);
        Field field = weights(arguments).field(a, name);
        int rows = a.shape().rows();
        Header held = new Header(a.shape().with(field), a.entries(), a.symmetry());
        // A matrix stands beside its transpose and their union, or else beside its copy without loops.
        long matrices = Math.max(
                Footprint.building(held),
                Footprint.built(held) * Math.max(copies(), a.symmetry() == Symmetry.SYMMETRIC ? 2 : 4));
        return new Footprint(
                matrices + (long) Double.BYTES * rows * (VECTORS + 3L * width(rows, arguments)), rows, BYTES_PER_LINE);
    }

    @Override
    public Program load(Operands operands, Arguments arguments) throws IOException {
        Direction direction = takesDirected() ? Direction.askedIn(arguments) : Direction.UNDIRECTED;
        Computation computation = prepare(new GraphInput(operands, direction), arguments);
        return computation::compute;
    }
}
