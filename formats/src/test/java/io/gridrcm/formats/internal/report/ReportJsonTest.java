package io.gridrcm.formats.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.formats.internal.write.ReportWriter;
import io.gridrcm.job.internal.Report;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.metrics.Wavefront;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportJsonTest {
    @Test
    void writesFiguresInTheirOrderAsAscii() throws IOException {
        Report report = new Report()
                .put("rows", 3)
                .put("absent", null)
                .put("before", new Report().put("cholesky", new Cholesky(5, BigInteger.TWO.pow(70))))
                .putAll(new Envelope(1, 2))
                .put("orders", List.of(new Wavefront(2, 0.5)))
                .warn(List.of("Zoë \"a\"", "b"))
                .warn(List.of("b"));

        assertThat(ReportWriter.toJson(report))
                .isEqualTo("{\"rows\":3,\"before\":{\"cholesky\":{\"nonzeros\":5,\"flops\":1180591620717411303424}},"
                        + "\"bandwidth\":1,\"profile\":2,\"orders\":[{\"max\":2,\"rms\":0.5}],"
                        + "\"warnings\":[\"Zo\\u00EB \\\"a\\\"\",\"b\"]}");
    }
}
