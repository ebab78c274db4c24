package io.gridrcm.system.browser;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.system.browser.Tab.Look;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Uses the web page in a real browser, and leaves a picture of each state in {@code target/screenshots}. */
@Tag("browser")
class PageIT {
    private static final String BANNER = "%%MatrixMarket matrix coordinate pattern symmetric\n";
    private static final Path MESH = Path.of("..", "examples", "mesh.mtx");

    @TempDir
    private static Path folder;

    private static Site site;
    private static Tab tab;

    @BeforeAll
    static void start() throws IOException {
        tab = new Tab(folder);
        site = new Site(folder.resolve("data"));
        site.addNode();
    }

    @AfterAll
    static void stop() throws IOException {
        if (tab != null) {
            tab.close();
        }
        if (site != null) {
            site.close();
        }
    }

    @AfterEach
    void theConsoleShowsNoFault() {
        tab.leave();
        assertThat(tab.takeErrors()).allMatch(error -> error.matches(".*/v1/.*(status of 40[14]|CONNECTION_).*"));
    }

    @Test
    void ordersAnUploadAndHandsOutItsFiles() throws IOException {
        tab.open(site);
        tab.choose(MESH.toRealPath());
        tab.type("#option-grid", "2x3");
        tab.screenshot("upload");
        tab.click("#order");
        awaitResult("mesh.mtx");

        tab.click("#save-report");
        JsonNode report =
                JobJson.MAPPER.readTree(tab.awaitDownload("mesh-report.json").toFile());
        assertThat(tab.text("#bandwidth")).contains(gain(report, "bandwidth"));
        assertThat(tab.text("#profile")).contains(gain(report, "profile"));
        assertThat(tab.count("#time tbody tr"))
                .isEqualTo(report.path("breakdown").size() + 1);
        assertThat(tab.text("#time")).contains("Waiting");
        assertThat(tab.count(".cells div")).isEqualTo(6);
        assertThat(tab.text("#nodes")).contains("2 threads");

        tab.click("#save-permutation");
        List<Integer> oldOfNew = numbersIn(tab.awaitDownload("mesh-permutation.txt"));
        tab.click("#base option:last-child");
        tab.click("#save-inverse");
        List<Integer> newOfOldFromOne = numbersIn(tab.awaitDownload("mesh-inverse.txt"));
        assertThat(oldOfNew).hasSize(report.path("rows").asInt());
        for (int row = 0; row < oldOfNew.size(); row++) {
            assertThat(newOfOldFromOne.get(oldOfNew.get(row))).isEqualTo(row + 1);
        }
        tab.screenshot("download");
    }

    @Test
    void runsAnExampleByKeyboardAlone() throws IOException {
        tab.open(site);
        tab.awaitText("#examples", "3-D cube");
        tab.tabTo("#files");
        tab.tabTo("#examples :nth-child(2)");
        tab.press(Keys.SPACE);
        tab.tabTo("#option-grid");
        tab.press("2x2", Keys.ENTER);
        awaitResult("3-d-cube.mtx");

        assertThat(tab.hasFocus("#job-title")).isTrue();
        assertThat(tab.text("#figures")).contains("Rows\n8,000", "Edges\n22,800", "Components\n1\n");
        tab.tabTo("#save-permutation");
        tab.press(Keys.ENTER);
        assertThat(numbersIn(tab.awaitDownload("3-d-cube-permutation.txt"))).hasSize(8000);
        for (Look look : Look.values()) {
            tab.adopt(look);
            tab.screenshot("result-" + look.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
    }

    @Test
    void sendsPartsWithTheOptionsThatFitTogether() throws IOException {
        tab.open(site);
        tab.choose(file("part-0.mtx", BANNER + "4 4 1\n3 1\n"), file("part-1.mtx", BANNER + "4 4 2\n4 1\n4 2\n"));
        tab.type("#option-grid", "2x2");
        tab.click("#more-options summary");
        tab.click("#option-refine");
        tab.click("[name=keepBetter]");
        tab.click("[name=dropZeros]");
        tab.type("#option-start", "pseudo-diameter");
        tab.click("#option-method [value=sloan]");
        tab.click("#order");
        awaitResult("part-0.mtx and 1 more");

        assertThat(tab.text("#job-facts")).startsWith("Sloan · keep better · start pseudo-diameter · 1x1 grid");
        assertThat(tab.text("#bandwidth")).contains("1 from 3");
        tab.screenshot("options");

        tab.click("#option-method [value=cm]");
        tab.type("#option-start", Keys.END, Keys.BACK_SPACE.toString().repeat(20), "2", Keys.ENTER);
        tab.awaitText("#job-facts", "Cuthill-McKee, refined · keep better · start 2 · 1x1 grid");
    }

    @Test
    void pagesThroughOthersJobsAndCancelsARunningOne() throws Exception {
        for (int job = 0; job < 6; job++) {
            site.submit(MESH, "name=job-" + job + (job == 0 ? "&grid=5x6" : ""));
        }
        // Each row of a path is a level, so this job would run for many minutes.
        String path = IntStream.range(1, 20_000)
                .mapToObj(row -> row + " " + (row + 1) + "\n")
                .collect(joining());
        site.submit(file("path.txt", path), "grid=2x2&repeat=1000&name=slow.txt");
        tab.open(site);
        tab.click("#jobs a");
        tab.awaitText("#job", "slow.txt", "Running", "sweep");
        tab.screenshot("running");
        tab.click("#cancel");
        tab.awaitText("#job", "Cancelled");

        assertThat(tab.text("#jobs")).contains("job-1").doesNotContain("job-0");
        tab.click("#older");
        tab.awaitText("#jobs a", "job-0", "Done");
        tab.click("#jobs a");
        awaitResult("job-0");
        tab.click("#newer");
        tab.awaitText("#jobs a", "slow.txt");
        tab.screenshot("many-cells");
    }

    @Test
    void explainsBadFiles() throws IOException {
        tab.open(site);
        tab.click("#order");
        tab.awaitText("#order-error", "Choose a file");
        tab.drop("empty.mtx", "");
        tab.click("#order");
        tab.awaitText("#order-error", "empty.mtx is empty");
        order(file("large.mtx", "%".repeat(2 * Site.MAX_UPLOAD_BYTES)));
        tab.awaitText("#order-error", "2 MiB", "at most 1 MiB");

        order(file("bad.mtx", BANNER + "3 3 2\n2 1\n9 2\n"));
        tab.awaitText("#failure", "could not be used", "bad.mtx, line 4", "9");
        assertThat(tab.text("#order-error")).isEmpty();
        tab.screenshot("bad-file");
    }

    @Test
    void stopsASlowUpload() throws IOException {
        tab.open(site);
        tab.limitUploads(16_000);
        try {
            order(file("stopped.mtx", "%".repeat(Site.MAX_UPLOAD_BYTES)));
            tab.awaitElement("#upload-progress:not([value='0'])");
            tab.screenshot("uploading");
            tab.click("#stop-upload");
            tab.awaitText("#order-error", "stopped");
            assertThat(tab.hasFocus("#order")).isTrue();
        } finally {
            tab.limitUploads(-1);
        }
    }

    @Test
    void showsMarkupAsText() throws IOException {
        String name = "<img src=x onerror=alert(1)><b>\"bold\" &amp; 'more'.mtx";
        tab.open(site);
        order(file(name, BANNER + "3 3 1\n<i>2</i> 1\n"));
        tab.awaitText("#failure", name, "<i>2</i>");
        order(file(name, BANNER + "3 3 2\n3 1\n3 2\n"));
        awaitResult(name);

        assertThat(tab.text("#chosen")).isEqualTo(name);
        assertThat(tab.text("#jobs [aria-current=true] .name")).isEqualTo(name);
        assertThat(tab.count("b, i, [onerror]")).isZero();
        tab.click("#save-permutation");
        tab.awaitDownload("img-src-x-onerror-alert-1-b-bold-amp-more-permutation.txt");
        tab.adopt(Look.PHONE);
        tab.screenshot("markup");

        assertThat(tab.run("try { document.body.innerHTML = 'text' } catch (refusal) { return refusal.name }"))
                .isEqualTo("TypeError");
        assertThat(tab.takeErrors()).singleElement().asString().contains("TrustedHTML");
    }

    @Test
    void asksForTheTokenAndThenDoesEverythingWithIt() throws IOException {
        try (Site guarded = new Site(folder.resolve("guarded"))) {
            tab.open(guarded.url());
            tab.awaitText("#token-form", "needs its token");
            tab.press("a guess", Keys.ENTER);
            tab.awaitText("#token-error", "did not accept");
            tab.screenshot("token");
            tab.adopt(Look.DARK_PHONE);
            tab.press(Site.TOKEN, Keys.ENTER);
            tab.awaitText("#no-nodes", "No node has joined");
            tab.screenshot("welcome");
            tab.adopt(Look.LIGHT);

            cancelAndDeleteAWaitingJob();
            guarded.addNode();
            tab.click("#examples :nth-child(3)");
            tab.click("#order");
            awaitResult("many-components.mtx");
            tab.reload();
            awaitResult("many-components.mtx");
            tab.click("#save-spy");
            assertThat(ImageIO.read(tab.awaitDownload("many-components-spy.png").toFile()))
                    .isNotNull();
            tab.screenshot("components");

            tab.click("#forget-token");
            tab.awaitText("#token-form", "needs its token");
            assertThat(tab.text("main")).doesNotContain("many-components");
        }
        tab.press(Site.TOKEN, Keys.ENTER);
        tab.awaitText("#connection", "does not answer");
    }

    @Test
    void takesTheTokenFromALinkAndLeavesItInNoAddress() {
        tab.open(site);
        tab.click("#forget-token");
        tab.awaitText("#token-form", "needs its token");

        tab.open(site); // only the fragment changes, so the page does not load again
        tab.click("#examples :first-child");

        assertThat(tab.history()).contains(site.url()).doesNotContain("token");
    }

    private static void cancelAndDeleteAWaitingJob() throws IOException {
        tab.click("#examples :first-child");
        tab.click("#order");
        tab.awaitText("#job-body .notice", "node");
        tab.screenshot("waiting");
        tab.click("#cancel");
        tab.awaitText("#jobs", "shuffled-mesh.mtx", "Cancelled");
        tab.click("#delete");
        tab.screenshot("delete");
        tab.click("#delete-job");
        tab.awaitText("#no-jobs", "None yet");
        tab.goBack();
        tab.awaitText("#missing-job", "may have been deleted");
    }

    private static void order(Path file) {
        tab.choose(file);
        tab.click("#order");
    }

    private static void awaitResult(String name) {
        tab.awaitText("#job", name, "Done");
        tab.awaitImage("#spy-before");
        tab.awaitImage("#spy-after");
    }

    private static String gain(JsonNode report, String figure) {
        return String.format(
                Locale.US,
                "%,d from %,d",
                report.path("after").path(figure).asLong(),
                report.path("before").path(figure).asLong());
    }

    private static Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private static List<Integer> numbersIn(Path file) throws IOException {
        return Files.readAllLines(file).stream().map(Integer::valueOf).toList();
    }
}
