package io.gridrcm.protocol.internal.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.Map;
import org.slf4j.LoggerFactory;

/** Builds the configuration of an actor system. A system property overrides any setting. */
public final class GridConfig {
    public static final String THREADS = "gridrcm.threads";
    public static final String CELL_DISPATCHER = "gridrcm.cell-dispatcher";

    static {
        // Started by two of Pekko's threads at once, SLF4J prints a notice.
        LoggerFactory.getILoggerFactory();
    }

    private GridConfig() {}

    /** For a grid inside one JVM, whose cells compute on that many threads. */
    public static Config inProcess(int threads) {
        return ConfigFactory.load(ConfigFactory.parseMap(Map.of(THREADS, threads, "pekko.daemonic", true))
                .withFallback(ConfigFactory.parseResources("gridrcm-grid.conf")));
    }
}
