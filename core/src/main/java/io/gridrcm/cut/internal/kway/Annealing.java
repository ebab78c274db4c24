package io.gridrcm.cut.internal.kway;

import java.util.SplittableRandom;

/** Sweeps the boundary, and makes each move whose loss is below a random bound that falls from sweep to sweep. */
final class Annealing {
    private static final float[] EXPONENTIAL = new float[1024];

    static {
        for (int k = 0; k < EXPONENTIAL.length; k++) {
            EXPONENTIAL[k] = (float) -StrictMath.log((k + 0.5) / EXPONENTIAL.length);
        }
    }

    private Annealing() {}

    static void run(Assignment state, int sweeps, SplittableRandom random, Runnable checkpoint) {
        Links links = state.links;
        if (links.lists() == 0) {
            return;
        }
        long edges = 0;
        long weights = 0;
        long degrees = 0;
        long slack = 0;
        for (int k = 0; k < links.lists(); k++) {
            int v = links.listed(k);
            edges += links.inside(v) + links.outside(v);
            degrees += state.graph.degree(v);
            weights += state.graph.vertexWeights[v];
        }
        for (int p = 0; p < state.parts(); p++) {
            slack += state.room(p);
        }
        float unit = (float) (edges / Math.sqrt((double) degrees * links.lists())) / 2;
        if (T.mode == 1) { unit = (float) edges / degrees; }
        float meanWeight = (float) weights / links.lists();
        float meanRoom = Math.max((float) slack / state.parts(), meanWeight);
        float price = (T.press / 100f) * unit / meanWeight / meanRoom;
        long noise = random.nextLong();
        for (int sweep = 0; sweep < sweeps; sweep++) {
            checkpoint.run();
            float heat = unit * ((T.heat / 100f) + ((T.cold / 100f) - (T.heat / 100f)) * sweep / sweeps);
            for (int k = 0; k < links.lists(); k++) {
                int v = links.listed(k);
                noise = noise * 6364136223846793005L + 1442695040888963407L;
                float best = links.inside(v) - heat * EXPONENTIAL[(int) (noise >>> 54)];
                if (links.outside(v) < best) {
                    continue;
                }
                int weight = state.graph.vertexWeights[v];
                int own = state.room(state.partOf[v]) + weight;
                int to = -1;
                for (int link = links.first(v), end = links.end(v); link < end; link += 2) {
                    int room = state.room(links.part(link));
                    float value = links.weight(link) + price * weight * Math.max(-2 * meanRoom, Math.min(2 * meanRoom, room - own));
                    if (room >= weight && value > best) {
                        best = value;
                        to = links.part(link);
                    }
                }
                if (to >= 0 && !state.isAlone(v)) {
                    state.move(v, to);
                }
            }
        }
    }
}
