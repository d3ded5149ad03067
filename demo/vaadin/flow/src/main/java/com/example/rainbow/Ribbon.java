package com.example.rainbow;

import java.io.Serializable;
import java.util.Map;

/** A ribbon, whose foot runs from {@code from} to {@code to}. What it lacks of the rest is null. */
public record Ribbon(
    String item,
    int index,
    double from,
    double to,
    String name,
    Double weight,
    String id,
    String link,
    Map<String, Object> fields)
    implements Serializable {}
