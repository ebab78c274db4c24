package io.gridrcm.formats.internal.spy;

import java.util.stream.Stream;

/** Writes the few words and numbers of a spy plot with a pen, so that no font need be installed. */
record Lettering(double scale, int colour) {
    private static final double GAP = 4;
    private static final double PEN = 1.7;
    private static final int SEGMENTS_PER_ARC = 16;
    private static final String BOWL = "arc 4.7 5 4.7 5 0 360";
    private static final String ARCH = "arc 4 6 4 4 0 180; line 8 6 8 0";

    /** Strokes are {@code line x y x y ...} or {@code arc x y rx ry from to}. Digits are 14 high, and y points up. */
    private record Glyph(double width, String strokes) {}

    double widthOf(String text) {
        return scale
                * (text.chars()
                                .mapToDouble(letter -> glyph(letter).width() + GAP)
                                .sum()
                        - GAP);
    }

    void write(Canvas canvas, String text, double left, double baseline) {
        double x = left;
        for (int at = 0; at < text.length(); at++) {
            Glyph glyph = glyph(text.charAt(at));
            for (String stroke : glyph.strokes().split("; ", -1)) {
                double[] points = pointsOf(stroke);
                for (int k = 2; k < points.length; k += 2) {
                    canvas.line(
                            x + scale * points[k - 2],
                            baseline - scale * points[k - 1],
                            x + scale * points[k],
                            baseline - scale * points[k + 1],
                            PEN * scale,
                            colour);
                }
            }
            x += scale * (glyph.width() + GAP);
        }
    }

    private static double[] pointsOf(String stroke) {
        double[] numbers = Stream.of(stroke.split(" ", -1))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
        if (!stroke.startsWith("arc")) {
            return numbers;
        }
        double[] points = new double[2 * (SEGMENTS_PER_ARC + 1)];
        for (int k = 0; k <= SEGMENTS_PER_ARC; k++) {
            double angle = Math.toRadians(numbers[4] + (numbers[5] - numbers[4]) * k / SEGMENTS_PER_ARC);
            points[2 * k] = numbers[0] + numbers[2] * Math.cos(angle);
            points[2 * k + 1] = numbers[1] + numbers[3] * Math.sin(angle);
        }
        return points;
    }

    private static Glyph glyph(int letter) {
        return switch (letter) {
            case '0' -> new Glyph(9, "arc 4.5 7 4.5 7 0 360");
            case '1' -> new Glyph(7, "line 1 11.5 5 14 5 0");
            case '2' -> new Glyph(9, "arc 4.5 10 4.2 4 170 -35; line 7.9 7.7 0.3 0 9 0");
            case '3' -> new Glyph(9, "arc 4.3 10.6 3.8 3.4 155 -90; arc 4.3 3.6 4.4 3.6 90 -155");
            case '4' -> new Glyph(9, "line 7 0 7 14 0 4 9.5 4");
            case '5' -> new Glyph(9, "line 8.3 14 1.8 14 1.1 7.5; arc 4.3 4.5 4.5 4.5 137 -150");
            case '6' -> new Glyph(9, "arc 4.5 4.4 4.4 4.4 0 360; line 0.8 6.7 5.5 14");
            case '7' -> new Glyph(9, "line 0.3 14 9 14 3 0");
            case '8' -> new Glyph(9, "arc 4.5 10.7 3.7 3.3 0 360; arc 4.5 3.7 4.4 3.7 0 360");
            case '9' -> new Glyph(9, "arc 4.5 9.6 4.4 4.4 0 360; line 8.2 7.3 3.5 0");
            case ',' -> new Glyph(1, "line 1.2 0.8 0 -2.5");
            case '.' -> new Glyph(1, "line 0.5 0 0.5 0.6");
            case '-' -> new Glyph(5, "line 0 5 5 5");
            case ' ' -> new Glyph(4, "");
            case 'a' -> new Glyph(9.4, BOWL + "; line 9.4 10 9.4 0");
            case 'b' -> new Glyph(9, BOWL + "; line 0 14.5 0 0");
            case 'c' -> new Glyph(8, "arc 4.7 5 4.7 5 45 315");
            case 'd' -> new Glyph(9.4, BOWL + "; line 9.4 14.5 9.4 0");
            case 'e' -> new Glyph(9, "arc 4.7 5 4.7 5 0 320; line 0 5 9.4 5");
            case 'f' -> new Glyph(4.5, "arc 5 11.5 3 3 70 180; line 2 11.5 2 0; line 0 10 5.5 10");
            case 'h' -> new Glyph(8, ARCH + "; line 0 14.5 0 0");
            case 'i' -> new Glyph(0.4, "line 0 10 0 0; line 0 13.8 0 14.2");
            case 'l' -> new Glyph(0, "line 0 14.5 0 0");
            case 'n' -> new Glyph(8, ARCH + "; line 0 10 0 0");
            case 'o' -> new Glyph(9.4, BOWL);
            case 'p' -> new Glyph(9, BOWL + "; line 0 10 0 -4.5");
            case 'r' -> new Glyph(3.5, "line 0 10 0 0; arc 4.2 5.5 4.2 4.5 80 180");
            case 's' -> new Glyph(7, "arc 3.5 7.5 3.2 2.5 30 270; arc 3.5 2.5 3.5 2.5 90 -150");
            case 't' -> new Glyph(4.5, "line 2 13 2 0; line 0 10 5 10");
            case 'u' -> new Glyph(8, "line 8 10 8 0; arc 4 4 4 4 180 360; line 0 4 0 10");
            case 'w' -> new Glyph(12, "line -0.5 10 2.8 0 6 9 9.2 0 12.5 10");
            default -> throw new IllegalArgumentException("no glyph for '" + (char) letter + "'");
        };
    }
}
