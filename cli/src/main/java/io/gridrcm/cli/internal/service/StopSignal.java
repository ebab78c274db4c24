package io.gridrcm.cli.internal.service;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import org.slf4j.LoggerFactory;

/**
 * Makes SIGTERM and Ctrl-C an ordinary request to stop. A shutdown hook could not tell them from a fatal error, and the
 * process would end with status 143 or 130.
 */
final class StopSignal {
    private StopSignal() {}

    /** Runs {@code stop} on a thread of its own. Reflection avoids a compiler warning that cannot be suppressed. */
    static void onReceipt(Runnable stop) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(stop);
            Object handler =
                    MethodHandleProxies.asInterfaceInstance(handlerType, MethodHandles.dropArguments(run, 0, signal));
            for (String name : List.of("TERM", "INT")) {
                signal.getMethod("handle", signal, handlerType)
                        .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
            }
        } catch (ReflectiveOperationException e) {
            LoggerFactory.getLogger(StopSignal.class)
                    .warn("This JVM hides signals, so a stop will be abrupt: {}", e.toString());
        }
    }
}
