package io.gridrcm.graph.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdjacencyBuilderTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 1000, 1 << 20, Integer.MAX_VALUE})
    void sortsAndMergesRectangularLists(int memberBound) {
        int lists = 70;
        SplittableRandom random = new SplittableRandom(memberBound);
        List<Set<Integer>> expected =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(lists).toList();
        AdjacencyBuilder builder = new AdjacencyBuilder(lists, memberBound);
        for (int k = 0; k < 50_000; k++) {
            int list = random.nextInt(1 + random.nextInt(lists));
            int member = random.nextInt(memberBound);
            builder.add(list, random.nextBoolean() ? member : ~member);
            expected.get(list).add(member);
        }

        Adjacency built = builder.build();

        assertThat(built.entries())
                .isEqualTo(expected.stream().mapToLong(Set::size).sum());
        for (int list = 0; list < lists; list++) {
            assertThat(Arrays.copyOfRange(built.page(list), built.start(list), built.end(list)))
                    .isEqualTo(expected.get(list).stream()
                            .mapToInt(member -> member)
                            .toArray());
        }
    }

    @Test
    void noticesAMemberThatCameOnlyAsAMirror() {
        assertThat(hasMirroredOnly(~3, 3, 0)).isFalse();
        assertThat(hasMirroredOnly(3, ~0, ~0)).isTrue();
    }

    @Test
    void buildsNoListsAtAll() {
        assertThat(new AdjacencyBuilder(0, 0).build().lists()).isZero();
    }

    private static boolean hasMirroredOnly(int... members) {
        AdjacencyBuilder builder = new AdjacencyBuilder(1, 4);
        Arrays.stream(members).forEach(member -> builder.add(0, member));
        builder.build();
        return builder.hasMirroredOnly();
    }
}
