package io.gridrcm.formats.internal.spy;

import io.gridrcm.job.internal.partition.Division;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.metrics.internal.Density;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/**
 * Draws panels side by side. Each shades its squares by the logarithm of their entries, and marks the band's edges or
 * the parts' blocks.
 */
public final class SpyPlot {
    private static final int SIDE = 512;
    private static final int LEFT = 84;
    private static final int TOP = 92;
    private static final int PANEL_WIDTH = LEFT + SIDE + 28;
    private static final int HEIGHT = TOP + SIDE + 44;
    private static final int TICK = 5;
    private static final int MOST_TICKS = 5;

    private static final int PAPER = 0xffffff;
    private static final int FRAME = 0xaab2bf;
    private static final int SPARSE = 0x86b4e6;
    private static final int DENSE = 0x0b2a66;
    private static final int BAND = 0xf0913a;
    private static final Lettering TITLE = new Lettering(1.5, 0x16202e);
    private static final Lettering FIGURES = new Lettering(0.9, 0x3d4859);
    private static final Lettering AXIS = new Lettering(0.65, 0x5b6676);

    /** One order of a matrix. */
    public record Panel(String title, Density density, Envelope envelope) {
        public static Panel input(Density density, Envelope envelope) {
            return new Panel("input", density, envelope);
        }

        public static Panel before(Density density, Envelope envelope) {
            return new Panel("before", density, envelope);
        }

        public static Panel after(Density density, Envelope envelope) {
            return new Panel("after", density, envelope);
        }
    }

    private final Canvas canvas;
    private final int left;
    private final Density density;

    private SpyPlot(Canvas canvas, int left, Density density) {
        this.canvas = canvas;
        this.left = left;
        this.density = density;
    }

    public static byte[] toPng(List<Panel> panels) throws IOException {
        Canvas canvas = new Canvas(PANEL_WIDTH * panels.size(), HEIGHT, PAPER);
        for (int k = 0; k < panels.size(); k++) {
            Panel panel = panels.get(k);
            SpyPlot plot = new SpyPlot(canvas, PANEL_WIDTH * k + LEFT, panel.density());
            Envelope envelope = panel.envelope();
            plot.draw(
                    panel.title(),
                    "bandwidth " + grouped(envelope.bandwidth()) + "    profile " + grouped(envelope.profile()));
            plot.drawBand(envelope.bandwidth());
        }
        return canvas.toPng();
    }

    /** One panel of a graph whose parts follow one another. */
    public static byte[] toPng(Density density, Division parts) throws IOException {
        Canvas canvas = new Canvas(PANEL_WIDTH, HEIGHT, PAPER);
        SpyPlot plot = new SpyPlot(canvas, LEFT, density);
        plot.draw("partition", "parts " + grouped(parts.sizes().size()) + "    cut " + cutOf(parts));
        plot.drawBlocks(parts.bounds());
        return canvas.toPng();
    }

    private void draw(String title, String figures) {
        TITLE.write(canvas, title, left + 1, TOP - 48);
        FIGURES.write(canvas, figures, left + 1, TOP - 18);
        drawAxes();
        drawEntries();
    }

    private void drawAxes() {
        canvas.fill(left - 1, TOP - 1, SIDE + 2, SIDE + 2, FRAME);
        canvas.fill(left, TOP, SIDE, SIDE, PAPER);
        for (long row = 0; row < density.rows(); row += tickStep()) {
            int offset = (int) ((row + 0.5) * SIDE / density.rows());
            String label = grouped(row);
            canvas.fill(left - 1 - TICK, TOP + offset, TICK, 1, FRAME);
            canvas.fill(left + offset, TOP + SIDE + 1, 1, TICK, FRAME);
            AXIS.write(canvas, label, left - 2 * TICK - AXIS.widthOf(label), TOP + offset + TICK);
            double centred = left + offset - AXIS.widthOf(label) / 2;
            AXIS.write(canvas, label, Math.min(centred, left + SIDE + 4 * TICK - AXIS.widthOf(label)), TOP + SIDE + 22);
        }
    }

    /** 1, 2 or 5 times a power of ten. */
    private long tickStep() {
        for (long power = 1; true; power *= 10) {
            for (int digit : List.of(1, 2, 5)) {
                if (digit * power * MOST_TICKS >= density.rows()) {
                    return digit * power;
                }
            }
        }
    }

    private void drawEntries() {
        int bins = density.bins();
        long most = 0;
        for (int square = 0; square < bins * bins; square++) {
            most = Math.max(most, density.entriesIn(square / bins, square % bins));
        }
        for (int square = 0; square < bins * bins; square++) {
            long entries = density.entriesIn(square / bins, square % bins);
            if (entries > 0) {
                int x = square % bins * SIDE / bins;
                int y = square / bins * SIDE / bins;
                double shade = most == 1 ? 1 : Math.log((double) entries) / Math.log((double) most);
                int colour = Canvas.mix(SPARSE, DENSE, shade);
                canvas.fill(
                        left + x,
                        TOP + y,
                        (square % bins + 1) * SIDE / bins - x,
                        (square / bins + 1) * SIDE / bins - y,
                        colour);
            }
        }
    }

    /** The lines run a square outside the band, so that they hide none of a narrow one. */
    private void drawBand(int bandwidth) {
        double offset = (double) SIDE * bandwidth / density.rows() + (double) SIDE / density.bins() + 2;
        if (offset < SIDE) {
            canvas.line(left + offset, TOP, left + SIDE, TOP + SIDE - offset, 1, BAND);
            canvas.line(left, TOP + offset, left + SIDE - offset, TOP + SIDE, 1, BAND);
        }
    }

    private void drawBlocks(int[] bounds) {
        for (int part = 0; part + 1 < bounds.length; part++) {
            int from = (int) ((long) SIDE * bounds[part] / density.rows());
            int to = (int) ((long) SIDE * bounds[part + 1] / density.rows());
            for (int edge : List.of(from, to)) {
                canvas.fill(left + from, TOP + edge, to - from + 1, 1, BAND);
                canvas.fill(left + edge, TOP + from, 1, to - from + 1, BAND);
            }
        }
    }

    private static String cutOf(Division parts) {
        double cut = parts.cut().doubleValue();
        if (cut == (double) (long) cut) {
            return grouped((long) cut);
        }
        double rounded = BigDecimal.valueOf(cut).round(new MathContext(6)).doubleValue();
        return Double.toString(rounded).toLowerCase(Locale.ROOT);
    }

    private static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
