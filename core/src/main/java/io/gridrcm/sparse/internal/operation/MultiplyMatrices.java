package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Semiring;
import io.gridrcm.sparse.internal.kernel.MatrixProduct;
import io.gridrcm.sparse.internal.kernel.Merging;
import io.gridrcm.sparse.internal.kernel.Overlap;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Summa;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** {@code A B}, as the sum of the products of the stages. */
public record MultiplyMatrices(int result, int left, int right, Semiring semiring, Masking mask) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(left);
        MatrixPart b = shard.matrix(right);
        Shape shape = new Shape(a.shape().rows(), b.shape().columns(), MatrixProduct.fieldOf(semiring));
        Deque<Block> sum = new ArrayDeque<>();
        return Summa.forEachStage(shard, a, b, 1, (ofA, ofB) -> sum.push(add(shard, sum.poll(), ofA, ofB)))
                .then(end -> shard.put(result, shape, sum.pop()));
    }

    private Block add(Shard shard, @Nullable Block before, Block a, Block b) {
        Block pattern = mask.exists() ? shard.matrix(mask.id()).block() : null;
        MatrixProduct product = new MatrixProduct(a, b, semiring, pattern, mask.complement(), shard.team());
        requireRoom(shard, product, before == null ? 0 : before.entries());
        Operator add = semiring == Semiring.OR_AND ? Operator.FIRST : semiring.add();
        return before == null
                ? product.compute()
                : Merging.of(before, add, product.compute(), Overlap.EITHER, shard.team());
    }

    private void requireRoom(Shard shard, MatrixProduct product, long held) {
        // Several cells have several stages. While one is added, both terms stand beside their sum.
        long bytesEach = Block.bytes(shard.isAlone() ? 1 : 2, MatrixProduct.fieldOf(semiring));
        if (held + product.mostEntries() > shard.room() / bytesEach) {
            MatrixProduct.Size size = product.count(Math.max(0, shard.mostRoom() / bytesEach - held));
            String entries = (size.isExact() ? "" : "about ") + Math.max(held, size.entries()) + " entries";
            shard.requireRoom(
                    bytesEach * (held + size.entries()),
                    "the product has " + entries + (shard.isAlone() ? "" : " or more"));
        }
    }
}
