package org.testcover.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the first Ctrl-C or termination signal into a request to stop searching; a second one ends the program.
 *
 * <p>A shutdown hook could neither choose the exit code nor hear the second signal. The JDK's {@code sun.misc.Signal}
 * can, and is reached by reflection because the compiler warns about any mention of it.
 */
final class Interrupts implements InvocationHandler {
    private static final int KILLED_BY_INTERRUPT = 130;

    private final boolean ownsProcess;
    private boolean listening;
    private volatile boolean requested;

    /** Only the owner of the process may take its signals. */
    Interrupts(boolean ownsProcess) {
        this.ownsProcess = ownsProcess;
    }

    boolean isRequested() {
        return requested;
    }

    /** Until this is called, a signal ends the program at once. Returns whether signals are heard. */
    synchronized boolean listen() {
        if (ownsProcess && !listening) {
            try {
                Class<?> signal = Class.forName("sun.misc.Signal");
                Class<?> handler = Class.forName("sun.misc.SignalHandler");
                Object proxy = Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {handler}, this);
                for (String name : List.of("INT", "TERM")) {
                    signal.getMethod("handle", signal, handler)
                            .invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
                }
                listening = true;
            } catch (ReflectiveOperationException unsupported) {
                return false;
            }
        }
        return listening;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
        if (requested) {
            System.exit(KILLED_BY_INTERRUPT);
        }
        requested = true;
        return null;
    }
}
