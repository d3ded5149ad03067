package com.example.rainbow;

import java.io.Serializable;
import java.time.Instant;

/** A part of the axis. Times are milliseconds since 1970. */
public record Span(double from, double to) implements Serializable {
  public Span {
    if (!Double.isFinite(from) || !Double.isFinite(to) || from >= to) {
      throw new IllegalArgumentException("A span needs two finite ends that ascend, not " + from + " and " + to + ".");
    }
  }

  public Span(Instant from, Instant to) {
    this(from.toEpochMilli(), to.toEpochMilli());
  }
}
