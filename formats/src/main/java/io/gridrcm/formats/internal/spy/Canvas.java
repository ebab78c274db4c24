package io.gridrcm.formats.internal.spy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Pixels, and their PNG file. AWT would need native libraries and fonts that servers and small images lack. */
final class Canvas {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte[] EIGHT_BIT_RGB = {8, 2, 0, 0, 0};

    private final int width;
    private final int height;
    private final int[] pixels;

    Canvas(int width, int height, int background) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
        Arrays.fill(pixels, background);
    }

    /** The colour that lies that share of the way between two. */
    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((1 - share) * (from >> shift & 0xff) + share * (to >> shift & 0xff)) << shift;
        }
        return mixed;
    }

    void fill(int left, int top, int across, int down, int colour) {
        for (int y = top; y < top + down; y++) {
            Arrays.fill(pixels, y * width + left, y * width + left + across, colour);
        }
    }

    /** Draws a line with round ends and smooth edges. */
    void line(double x0, double y0, double x1, double y1, double thickness, int colour) {
        double reach = thickness / 2 + 0.5;
        double dx = x1 - x0;
        double dy = y1 - y0;
        double lengthSquared = Math.max(1e-9, dx * dx + dy * dy);
        for (int y = Math.max(0, (int) (Math.min(y0, y1) - reach));
                y < Math.min(height, Math.max(y0, y1) + reach);
                y++) {
            for (int x = Math.max(0, (int) (Math.min(x0, x1) - reach));
                    x < Math.min(width, Math.max(x0, x1) + reach);
                    x++) {
                double along = Math.max(0, Math.min(1, ((x + 0.5 - x0) * dx + (y + 0.5 - y0) * dy) / lengthSquared));
                double offX = x + 0.5 - x0 - along * dx;
                double offY = y + 0.5 - y0 - along * dy;
                double cover = reach - Math.sqrt(offX * offX + offY * offY);
                if (cover > 0) {
                    pixels[y * width + x] = mix(pixels[y * width + x], colour, Math.min(1, cover));
                }
            }
        }
    }

    byte[] toPng() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream rows = new DeflaterOutputStream(packed)) {
            for (int y = 0; y < height; y++) {
                ByteBuffer row = ByteBuffer.allocate(1 + 3 * width).put((byte) 0); // unfiltered
                for (int at = y * width; at < (y + 1) * width; at++) {
                    row.put((byte) (pixels[at] >> 16)).putShort((short) pixels[at]);
                }
                rows.write(row.array());
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.write(SIGNATURE);
        png.write(chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put(EIGHT_BIT_RGB)
                        .array()));
        png.write(chunk("IDAT", packed.toByteArray()));
        png.write(chunk("IEND", new byte[0]));
        return png.toByteArray();
    }

    private static byte[] chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 3 * Integer.BYTES);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), Integer.BYTES, Integer.BYTES + data.length);
        return chunk.putInt((int) checksum.getValue()).array();
    }
}
