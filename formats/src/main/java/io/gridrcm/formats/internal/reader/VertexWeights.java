package io.gridrcm.formats.internal.reader;

/**
 * The numbers that a METIS or Chaco graph gives each vertex: perhaps a size, and a weight for each balance constraint.
 * Chaco has the vertex's own number where METIS has the size, so a column that counts from 1 is taken for that.
 */
public final class VertexWeights {
    /** What comes before a vertex's weights. */
    public enum Lead {
        NOTHING,
        SIZE,
        VERTEX_NUMBER
    }

    private final double[] table; // a row of width numbers for each vertex
    private final int width;
    private final Lead lead;

    private VertexWeights(double[] table, int width, boolean led) {
        this.table = table;
        this.width = width;
        this.lead = !led ? Lead.NOTHING : countsFromOne(table, width) ? Lead.VERTEX_NUMBER : Lead.SIZE;
    }

    /** Shares the table, whose first column holds no weights if it is {@code led}. */
    public static VertexWeights wrap(double[] table, int width, boolean led) {
        return new VertexWeights(table, width, led);
    }

    public Lead lead() {
        return lead;
    }

    /** How many weights each vertex has, which may be none. */
    public int constraints() {
        return lead == Lead.NOTHING ? width : width - 1;
    }

    public double weight(int vertex, int constraint) {
        return table[(vertex + 1) * width - constraints() + constraint];
    }

    /** What it costs to send the vertex to another part: 1 unless the file says. */
    public double size(int vertex) {
        return lead == Lead.SIZE ? table[vertex * width] : 1;
    }

    private static boolean countsFromOne(double[] table, int width) {
        for (int vertex = 0; vertex < table.length / width; vertex++) {
            if (table[vertex * width] != vertex + 1) {
                return false;
            }
        }
        return true;
    }
}
