package tap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;

/**
 * A latch before each request and each statement, which makes threads go in the order of the file that -Dtap.turns
 * names. A line of it is a request's number, or "+" for any thread that the application has started.
 */
final class Turns {
    static final String HEADER = "X-Tap-Request";
    private static final long PATIENCE_MS = 20_000;
    /** A statement that takes this long waits for a lock. It is well under Postgres' deadlock_timeout. */
    private static final long BLOCKED_MS = 250;
    private static final long AT_REST_MS = 40;

    private static final ThreadLocal<String> REQUEST = new ThreadLocal<>();
    private static Deque<String> order;
    private static volatile Thread previous;
    private static volatile long sendingSince;

    static String request() {
        return REQUEST.get();
    }

    static void enter(String request) {
        REQUEST.set(request);
        if (request == null) return;
        synchronized (Turns.class) {
            if (order == null) order = read();
        }
        take();
        done();
    }

    /** When the turn never comes, the application differs from the order, and the threads are left alone. */
    static void take() {
        long deadline = System.currentTimeMillis() + PATIENCE_MS;
        long restingSince = System.currentTimeMillis();
        while (true) {
            long now = System.currentTimeMillis();
            if (!isNext() || isPreviousAtWork(now)) restingSince = now;
            synchronized (Turns.class) {
                if (order != null && now > deadline) order.clear();
                if (order == null || order.isEmpty()) return;
                if (isNext() && (previous == Thread.currentThread() || now - restingSince > AT_REST_MS)) {
                    order.remove();
                    previous = Thread.currentThread();
                    sendingSince = now;
                    return;
                }
            }
            LockSupport.parkNanos(5_000_000);
        }
    }

    static void done() {
        if (previous == Thread.currentThread()) sendingSince = 0;
    }

    private static synchronized boolean isNext() {
        return order != null && (request() == null ? "+" : request()).equals(order.peek());
    }

    private static boolean isPreviousAtWork(long now) {
        if (sendingSince != 0) return now - sendingSince < BLOCKED_MS;
        return previous != null && previous.getState() == Thread.State.RUNNABLE;
    }

    private static Deque<String> read() {
        try {
            return new ArrayDeque<>(Files.readAllLines(Path.of(System.getProperty("tap.turns"))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
