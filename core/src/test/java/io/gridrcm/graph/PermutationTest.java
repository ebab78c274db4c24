package io.gridrcm.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class PermutationTest {
    @Test
    void knowsBothDirections() {
        Permutation permutation = Permutation.wrapOldOfNew(new int[] {1, 3, 2, 0});

        assertThat(permutation.newOfOld()).containsExactly(3, 0, 2, 1);
        assertThat(permutation.oldOf(0)).isEqualTo(1);
        assertThat(permutation.newOf(0)).isEqualTo(3);
        assertThat(permutation)
                .isEqualTo(Permutation.wrapNewOfOld(new int[] {3, 0, 2, 1}))
                .isNotEqualTo(Permutation.identity(4));
    }

    @Test
    void quotesAValueOutOfRange() {
        assertThatThrownBy(() -> Permutation.wrapOldOfNew(new int[] {1, 2, 3}))
                .hasMessage("oldOfNew[2] is 3, outside 0..2");
    }

    @Test
    void quotesARepeatedValue() {
        assertThatThrownBy(() -> Permutation.wrapNewOfOld(new int[] {0, 2, 2}))
                .hasMessage("newOfOld holds 2 twice, at 1 and at 2");
    }
}
