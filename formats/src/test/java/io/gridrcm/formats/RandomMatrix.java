package io.gridrcm.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A square array of reals, most of them zero. */
final class RandomMatrix {
    final double[][] values;

    private RandomMatrix(double[][] values) {
        this.values = values;
    }

    static RandomMatrix of(Random random, int size) {
        double[][] values = new double[size][size];
        for (int k = 0; k < 2 * size; k++) {
            values[random.nextInt(size)][random.nextInt(size)] = random.nextGaussian();
        }
        return new RandomMatrix(values);
    }

    int size() {
        return values.length;
    }

    /** As {@link Sample#values} gives them, row by row. */
    List<String> entries() {
        List<String> entries = new ArrayList<>();
        for (int row = 0; row < size(); row++) {
            for (int column = 0; column < size(); column++) {
                if (values[row][column] != 0) {
                    entries.add(row + "," + column + "=" + values[row][column]);
                }
            }
        }
        return entries;
    }
}
