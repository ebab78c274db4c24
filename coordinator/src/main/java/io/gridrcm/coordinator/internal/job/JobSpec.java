package io.gridrcm.coordinator.internal.job;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.order.OrderKind;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a job is to compute. In JSON, these fields stand among the job's own.
 *
 * @param arguments the texts of the kind's parameters, as they were given
 * @param results the names of what can be downloaded once the job is done
 * @param output present if the nodes are to write the matrix, which is then not among the results
 */
public record JobSpec(
        String kind,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, List<String>> arguments,
        List<String> results,
        @Nullable Output output) {
    /** An ordering and no more, as a job is whose record names no kind. */
    public static final JobSpec ORDERING =
            new JobSpec(OrderKind.NAME, Map.of(), List.of(Result.PERMUTATION, Result.SPY), null);

    /** Takes checked arguments. */
    public static JobSpec of(Kind kind, Arguments arguments) {
        return new JobSpec(kind.name(), arguments.texts(), kind.results(arguments), null);
    }

    /**
     * Where the nodes write a matrix.
     *
     * @param path under their output root; {@code {}} stands for a slice's number
     * @param slices absent for one file
     */
    public record Output(String path, @Nullable Integer slices, boolean overwrite) {}

    /**
     * This job, with the nodes writing its matrix.
     *
     * @throws IllegalArgumentException if it gives none
     */
    public JobSpec writtenTo(Output where) {
        if (!results.contains(Result.MATRIX)) {
            throw new IllegalArgumentException(
                    "output: this job gives no matrix to write; its results are " + String.join(" and ", results));
        }
        return new JobSpec(
                kind,
                arguments,
                results.stream().filter(name -> !name.equals(Result.MATRIX)).toList(),
                where);
    }

    @JsonCreator
    static JobSpec fromJson(
            @JsonProperty("kind") @Nullable String kind,
            @JsonProperty("arguments") @Nullable Map<String, List<String>> arguments,
            @JsonProperty("results") @Nullable List<String> results,
            @JsonProperty("output") @Nullable Output output) {
        return kind == null || results == null
                ? ORDERING
                : new JobSpec(kind, arguments == null ? Map.of() : arguments, results, output);
    }
}
