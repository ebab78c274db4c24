package io.gridrcm.system.cluster;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives every test that asks for a {@link ProcessCluster} the same one, whose nodes started before their coordinator.
 */
final class SharedCluster implements ParameterResolver, AfterTestExecutionCallback {
    static final List<String> NODES = List.of("node-a", "node-b", "node-c");

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext test) {
        return parameter.getParameter().getType() == ProcessCluster.class;
    }

    @Override
    public ProcessCluster resolveParameter(ParameterContext parameter, ExtensionContext test) {
        return cluster(test);
    }

    @Override
    public void afterTestExecution(ExtensionContext test) {
        cluster(test).afterTestExecution(test);
    }

    private static ProcessCluster cluster(ExtensionContext test) {
        return test.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(SharedCluster.class, key -> form(), ProcessCluster.class);
    }

    private static ProcessCluster form() {
        ProcessCluster cluster = new ProcessCluster();
        try {
            for (String node : NODES) {
                cluster.startNode(node);
            }
            cluster.turnAwayANode();
            cluster.startCoordinator();
            cluster.api().awaitNodes(NODES.size());
            return cluster;
        } catch (IOException | RuntimeException | AssertionError e) {
            throw new AssertionError("the cluster did not form\n" + cluster.logs(), e);
        }
    }
}
