package com.example.app;

import com.example.rainbow.LexiconRainbow;
import com.example.rainbow.RainbowEvent;
import com.example.rainbow.Selected;
import com.example.rainbow.Span;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Buttons that drive the chart from the server, and a log of what the server hears. */
@Route("")
@PageTitle("A rainbow chart in Vaadin Flow")
public class SalesView extends VerticalLayout {
  public record Sale(String drink, String year, int cups) implements Serializable {}

  private static final List<Sale> SALES = List.of(
      new Sale("Tea", "2024", 20), new Sale("Tea", "2024", 45), new Sale("Coffee", "2024", 60),
      new Sale("Cocoa", "2024", 90), new Sale("Tea", "2025", 30), new Sale("Coffee", "2025", 55),
      new Sale("Coffee", "2025", 80), new Sale("Cocoa", "2025", 10), new Sale("Cocoa", "2025", 70));

  private final LexiconRainbow chart = new LexiconRainbow();
  private final Div holder = new Div(chart);
  private final OrderedList log = new OrderedList();

  public SalesView() {
    chart.setRows(SALES);
    chart.setOption("itemColumn", "drink");
    chart.setOption("valueColumn", "cups");
    chart.setOption("viewColumn", "year");
    chart.setHeading("Cups a day in {view} (made up)");
    chart.setLinearIndex(1);

    chart.addPickListener(event -> log(event, "pick " + event.getItem() + " " + event.isActive()));
    chart.addSelectListener(event -> log(event, "select " + namesOf(event.getSelection())));
    chart.addChangeListener(event -> log(event, "change " + event.getLinearIndex()));
    chart.addErrorListener(event -> log(event, "error " + event.getMessage()));

    HorizontalLayout buttons = new HorizontalLayout(
        new Button("First view", click -> chart.setLinearIndex(0)),
        new Button("Zoom in", click -> chart.setZoom(new Span(25, 65))),
        new Button("Select tea", click -> chart.setSelection(List.of(new Selected("Tea")))),
        new Button("Other words", click -> chart.setWords(Map.of("reset", "Show all cups"))),
        new Button("Detach", click -> holder.removeAll()),
        new Button("Attach", click -> holder.add(chart)));
    buttons.setWrap(true);
    holder.setWidthFull();
    add(buttons, holder, log);
  }

  private static String namesOf(List<Selected> selection) {
    return selection.stream().map(Selected::item).collect(Collectors.joining(", "));
  }

  private void log(RainbowEvent event, String line) {
    log.add(new ListItem((event.isFromClient() ? "Reader: " : "Server: ") + line));
  }
}
