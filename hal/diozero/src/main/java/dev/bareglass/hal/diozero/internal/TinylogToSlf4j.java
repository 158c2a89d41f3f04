package dev.bareglass.hal.diozero.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tinylog.Level;
import org.tinylog.format.MessageFormatter;
import org.tinylog.provider.ContextProvider;
import org.tinylog.provider.LoggingProvider;
import org.tinylog.provider.NopContextProvider;

/** Routes diozero's log to SLF4J at debug level: its warnings are about probing, and real faults are thrown. */
public final class TinylogToSlf4j implements LoggingProvider {
    private static final Logger LOG = LoggerFactory.getLogger("com.diozero");

    @Override
    public ContextProvider getContextProvider() {
        return new NopContextProvider();
    }

    @Override
    public Level getMinimumLevel() {
        return Level.DEBUG;
    }

    @Override
    public Level getMinimumLevel(@Nullable String tag) {
        return getMinimumLevel();
    }

    @Override
    public boolean isEnabled(int depth, @Nullable String tag, Level level) {
        return LOG.isDebugEnabled();
    }

    @Override
    public boolean isEnabled(@Nullable String loggerClassName, @Nullable String tag, Level level) {
        return LOG.isDebugEnabled();
    }

    @Override
    public void log(
            int depth,
            @Nullable String tag,
            Level level,
            @Nullable Throwable exception,
            @Nullable MessageFormatter formatter,
            @Nullable Object message,
            @Nullable Object... arguments) {
        if (LOG.isDebugEnabled()) {
            String text = String.valueOf(message);
            boolean plain = formatter == null || arguments == null;
            LOG.debug(
                    "{}: {}",
                    level,
                    plain ? text : Objects.requireNonNull(formatter).format(text, arguments),
                    exception);
        }
    }

    @Override
    public void log(
            @Nullable String loggerClassName,
            @Nullable String tag,
            Level level,
            @Nullable Throwable exception,
            @Nullable MessageFormatter formatter,
            @Nullable Object message,
            @Nullable Object... arguments) {
        log(0, tag, level, exception, formatter, message, arguments);
    }

    @Override
    public void shutdown() {
        // SLF4J's backend belongs to the application.
    }
}
