package io.gridrcm.formats.internal.vertex;

import io.gridrcm.formats.internal.operand.VertexNames;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A result that still lies in its workspace.
 *
 * @param progress hears the share of a scan that is done
 */
public record ComputedValues(Result.OfVertices result, VertexNames names, DoubleConsumer progress)
        implements VertexValues {
    @Override
    public Heading heading() {
        return new Heading(result.handle().length(), result.columns(), result.values(), names.base(), names.areOwn());
    }

    @Override
    public void scan(Visitor visitor) throws IOException {
        Heading heading = heading();
        for (int from = 0; from < heading.rows(); from += heading.stretchAt(from)) {
            progress.accept((double) from / heading.rows());
            int to = from + heading.stretchAt(from);
            double[] values = valuesOf(from, to);
            visitor.accept(
                    from,
                    values,
                    heading.ownIds() ? names.namesOf(IntStream.range(from, to).toArray()) : List.of(),
                    heading.valuesHaveIds() ? idsOf(values) : List.of());
        }
    }

    private double[] valuesOf(int from, int to) {
        int width = result.columns().size();
        double[] values = new double[(to - from) * width];
        Arrays.fill(values, result.missing());
        result.handle().forEach(from, to, (index, column, value) -> values[(index - from) * width + column] = value);
        return values;
    }

    /** A few vertices are the values of most, and a name may have to come from a node. */
    private List<String> idsOf(double[] values) throws IOException {
        int[] vertices = DoubleStream.of(values)
                .filter(value -> value >= 0)
                .mapToInt(value -> (int) value)
                .sorted()
                .distinct()
                .toArray();
        List<String> ids = names.namesOf(vertices);
        return DoubleStream.of(values)
                .mapToObj(value -> value < 0 ? "" : ids.get(Arrays.binarySearch(vertices, (int) value)))
                .toList();
    }
}
