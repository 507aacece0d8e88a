package org.dovecote.netlogo;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dovecote.formats.behaviorspace.BehaviorSpaceVariable;
import org.dovecote.netlogo.worker.Protocol;

/** Finds the pens that a model's procedures draw with, by following its code from top to bottom. */
final class DrawnPens {
  private static final int MAX_PENS = 200;

  private DrawnPens() {}

  /** Where the code works out a pen's name, all the pens of its plot are one list. */
  static List<Widgets.Reporter> of(List<String> words, List<Widgets.Plot> plots) {
    Set<Widgets.Reporter> found = new LinkedHashSet<>();
    Optional<Widgets.Plot> plot = plots.size() == 1 ? Optional.of(plots.get(0)) : Optional.empty();
    Optional<String> pen = plot.flatMap(DrawnPens::firstPen);
    for (int index = 0; index + 1 < words.size() && found.size() < MAX_PENS; index++) {
      Optional<String> name =
          Optional.of(words.get(index + 1))
              .filter(NetLogoCode::isString)
              .map(BehaviorSpaceVariable::unquoted);
      switch (words.get(index)) {
        case "set-current-plot" -> {
          plot =
              plots.stream()
                  .filter(each -> name.filter(each.name()::equalsIgnoreCase).isPresent())
                  .findFirst();
          pen = plot.flatMap(DrawnPens::firstPen);
        }
        case "set-current-plot-pen", "create-temporary-plot-pen" -> pen = name;
        case "plot", "plotxy" -> {
          if (plot.isPresent()) {
            found.add(reporter(plot.get(), pen));
          }
        }
        default -> {}
      }
    }
    return List.copyOf(found);
  }

  private static Optional<String> firstPen(Widgets.Plot plot) {
    return plot.pens().stream().map(Widgets.Pen::name).findFirst();
  }

  private static Widgets.Reporter reporter(Widgets.Plot plot, Optional<String> pen) {
    return new Widgets.Reporter(
        plot.label(pen.orElse("every pen")),
        Protocol.PEN
            + BehaviorSpaceVariable.quoted(plot.name())
            + pen.map(name -> " " + BehaviorSpaceVariable.quoted(name)).orElse(""));
  }
}
