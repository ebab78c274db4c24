package io.gridrcm.job.internal.matrix;

import static java.util.Objects.requireNonNull;

import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Result;
import java.util.List;
import java.util.Map;

/** A kind whose one result is a matrix. */
public abstract class MatrixKind implements Kind {
    /** A row's end in two blocks, and its new number as an int and as a double in a parcel and in a piece. */
    static final int BYTES_PER_LINE = 40;

    private final String name;
    private final String description;
    private final List<Operand> operands;

    MatrixKind(String name, String description, Operand... operands) {
        this.name = name;
        this.description = description;
        this.operands = List.of(operands);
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
    public List<Operand> operands() {
        return operands;
    }

    @Override
    public List<String> results() {
        return List.of(Result.MATRIX);
    }

    /** A square matrix beside the one that its entries move into, and a few vectors. */
    Footprint moving(Map<Operand, Header> headers) {
        return moving(requireNonNull(headers.get(Operand.MATRIX)).square(name));
    }

    /** The same for a matrix of any shape. */
    public static Footprint moving(Header a) {
        int rows = Math.max(a.shape().rows(), a.shape().columns());
        return new Footprint(
                Footprint.built(a) + Footprint.building(a) + 3L * Double.BYTES * rows, rows, BYTES_PER_LINE);
    }
}
