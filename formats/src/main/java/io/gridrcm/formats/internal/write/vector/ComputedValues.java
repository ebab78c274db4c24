package io.gridrcm.formats.internal.write.vector;

import io.gridrcm.formats.internal.write.print.OutputBuffer;
import io.gridrcm.formats.internal.write.print.ParallelPrinter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.VertexNames;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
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
        scan(0, heading().rows(), visitor);
    }

    @Override
    public void print(OutputStream stream, Function<OutputBuffer, Visitor> printers) throws IOException {
        Heading heading = heading();
        IntStream.Builder bounds = IntStream.builder().add(0);
        for (int end = 0; end < heading.rows(); bounds.add(end)) {
            end += heading.stretchAt(end);
        }
        Team team = Workspaces.teamOf(result.handle().workspace());
        ParallelPrinter.print(
                bounds.build().toArray(), team, stream, (from, to, out) -> scan(from, to, printers.apply(out)));
    }

    private void scan(int first, int end, Visitor visitor) throws IOException {
        Heading heading = heading();
        for (int from = first; from < end; from += heading.stretchAt(from)) {
            int to = from + heading.stretchAt(from);
            double[] values = valuesOf(from, to, heading.width());
            visitor.accept(
                    from,
                    values,
                    heading.ownIds() && !heading.isList()
                            ? names.namesOf(IntStream.range(from, to).toArray())
                            : List.of(),
                    heading.valuesHaveIds() ? idsOf(values) : List.of());
        }
    }

    /** A workspace serves one thread at a time. */
    private synchronized double[] valuesOf(int from, int to, int width) {
        progress.accept((double) from / result.handle().length());
        double[] values = new double[(to - from) * width];
        result.copyTo(values, from, to);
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
