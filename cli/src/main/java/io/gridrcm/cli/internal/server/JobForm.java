package io.gridrcm.cli.internal.server;

import io.gridrcm.cli.internal.engine.Destination;
import io.gridrcm.cli.internal.engine.KindRequest;
import io.gridrcm.cli.internal.engine.ResultTarget;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobQuery;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.protocol.internal.layout.GridShape;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What a request says of its job, apart from the operands. */
final class JobForm {
    private final StringJoiner query = new StringJoiner("&");
    private boolean plainOrdering = true;

    private JobForm() {}

    /** Asks for the reordered matrix too if it has a destination. */
    static JobForm ordering(JobOptions options, @Nullable Destination matrix) {
        JobForm form = new JobForm();
        JobQuery.of(options).forEach(form::add);
        if (matrix != null) {
            form.addKind(JobSpec.ORDER, matrix);
            form.add(JobSpec.MATRIX, true);
        }
        return form;
    }

    static JobForm of(KindRequest request, @Nullable GridShape grid) {
        JobForm form = new JobForm();
        form.addKind(request.kind().name(), request.destination());
        request.arguments().texts().forEach((name, texts) -> texts.forEach(text -> form.add(name, text)));
        form.add("base", request.base());
        form.add("grid", grid);
        request.reading().toQuery().forEach(form::add);
        form.add("repeat", request.repeat());
        return form;
    }

    static String parameter(String name, Object value) {
        return name + "=" + URLEncoder.encode(value.toString(), StandardCharsets.UTF_8);
    }

    /** Whether a server of any release takes it. */
    boolean isPlainOrdering() {
        return plainOrdering;
    }

    String query() {
        return query.toString();
    }

    private void addKind(String kind, @Nullable ResultTarget destination) {
        plainOrdering = false;
        add("kind", kind);
        Optional.ofNullable(destination).flatMap(ResultTarget::onNodes).ifPresent(output -> {
            add("output", output.path());
            add("slices", output.slices());
            add("overwrite", output.overwrite());
        });
    }

    private void add(String name, @Nullable Object value) {
        if (value != null) {
            query.add(parameter(name, value));
        }
    }
}
