package io.gridrcm.formats.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.sparse.internal.GridFigures;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ReportJsonTest {
    private static final GridFigures FIGURES = new GridFigures(
            "1x1",
            7,
            8,
            9,
            new GridFigures.Breakdown(1, 2, 3, 4, 5),
            new GridFigures.Breakdown(0, 1, 0, 3, 0),
            0.5,
            0.25,
            1,
            List.of(new GridFigures.CellLoad(0, 0, "local", 4, 0.5, 6, 7, 8)));

    @Test
    void aLocalReportHasNoGridFields() {
        assertThat(ReportWriter.toJson(report("local", null))).isEqualTo("""
                        {"rows":3,"edges":5000000000,"components":1,"pseudoDiameter":2,\
                        "before":{"bandwidth":2,"profile":3},"after":{"bandwidth":1,"profile":2},"engine":"local",\
                        "seconds":{"read":0.5,"order":0.25,"total":1.0},"format":"mtx",\
                        "warnings":["\\"\\u00E9\\"\\n"]}""");
    }

    @Test
    void theFiguresOfAGridStandAtTheTopLevel() {
        assertThat(ReportWriter.toJson(report("grid", FIGURES)))
                .contains("\"engine\":\"grid\",\"grid\":\"1x1\",\"supersteps\":7,\"messages\":8,\"bytes\":9,");
    }

    @Test
    void aReportSurvivesARoundTrip() throws IOException {
        for (Report report : List.of(report("local", null), report("grid", FIGURES))) {
            assertThat(ReportReader.fromJson(ReportWriter.toJson(report))).isEqualTo(report);
        }
    }

    private static Report report(String engine, @Nullable GridFigures grid) {
        return new Report(
                3,
                5_000_000_000L,
                1,
                2,
                new Quality(2, 3, null),
                new Quality(1, 2, null),
                null,
                engine,
                grid,
                new Report.Seconds(0.5, 0.25, 1),
                "mtx",
                List.of("\"é\"\n"));
    }
}
