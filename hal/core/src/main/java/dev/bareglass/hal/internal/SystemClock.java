package dev.bareglass.hal.internal;

import dev.bareglass.hal.Clock;
import dev.bareglass.hal.TimedTask;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;

/** The real clock: it sleeps through most of a wait and spins for the last stretch. */
public final class SystemClock implements Clock {
    /** The Pi's counter runs at 19.2 MHz, so a reading can be this much behind. */
    private static final long COUNTER_TICK_NANOS = 53;

    private final SpinMargin margin = new SpinMargin();
    private final int usualPriority;

    /** {@code usualPriority} is the real-time priority of urgent tasks unless a property says otherwise; 0 for none. */
    public SystemClock(int usualPriority) {
        this.usualPriority = usualPriority;
    }

    @Override
    public long nanos() {
        return System.nanoTime();
    }

    @Override
    public void pause(long nanos) {
        waitUntil(nanos() + nanos + COUNTER_TICK_NANOS);
    }

    @Override
    public Running start(TimedTask task) {
        CountDownLatch done = new CountDownLatch(1);
        Running running = () -> {
            task.requestStop();
            awaitUninterruptibly(done);
        };
        // The JVM runs hooks on Ctrl-C, SIGTERM, SIGHUP, System.exit and the end of the last user thread.
        Thread hook = new Thread(running::stop, "bareglass-exit");
        Thread thread = new Thread(
                () -> tickUntilDone(task, done, hook), task.isUrgent() ? "bareglass-player" : "bareglass-task");
        thread.setDaemon(true);
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            thread.start();
        } catch (Error noThread) {
            done.countDown();
            throw noThread;
        }
        return running;
    }

    private void tickUntilDone(TimedTask task, CountDownLatch done, Thread hook) {
        try {
            if (task.isUrgent()) {
                RealTime.applyToThisThread(usualPriority);
            }
            for (long deadline = task.tick(); deadline != TimedTask.DONE; deadline = task.tick()) {
                if (task.isUrgent()) {
                    waitUntil(deadline);
                } else {
                    sleepUntil(deadline);
                }
            }
        } finally {
            done.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException exiting) {
                // The hook is already running, and returns now.
            }
        }
    }

    private void waitUntil(long deadline) {
        long wakeAt = deadline - margin.nanos();
        if (wakeAt - nanos() > 0) {
            sleepUntil(wakeAt);
            margin.wokeLateBy(nanos() - wakeAt);
        }
        while (deadline - nanos() > 0) {
            Thread.onSpinWait();
        }
    }

    private void sleepUntil(long deadline) {
        for (long left = deadline - nanos(); left > 0; left = deadline - nanos()) {
            LockSupport.parkNanos(left);
        }
    }

    /** An interrupt must not let a caller go on, and perhaps exit, while the glass is still driven. */
    private static void awaitUninterruptibly(CountDownLatch done) {
        boolean interrupted = false;
        while (done.getCount() > 0) {
            try {
                done.await();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
