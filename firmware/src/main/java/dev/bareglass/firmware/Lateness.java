package dev.bareglass.firmware;

import java.time.Duration;

/**
 * How long after their deadlines the edges came: the median, the 99th percentile and the worst.
 *
 * @param cycles how many drive cycles have begun
 * @param stalls how many edges were over 5 ms late
 */
public record Lateness(Duration p50, Duration p99, Duration max, long cycles, long stalls) {}
