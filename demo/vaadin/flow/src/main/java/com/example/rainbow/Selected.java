package com.example.rainbow;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;

/** One of an item's ribbons, or the whole item when {@code index} is null. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Selected(String item, Integer index) implements Serializable {
  public Selected(String item) {
    this(item, null);
  }
}
