package dev.bareglass.firmware;

import java.time.Duration;

/** How long after their deadlines the edges came: the median, the 99th percentile and the worst. */
public record Lateness(Duration p50, Duration p99, Duration max) {}
