package org.dovecote.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.Precision;
import org.dovecote.design.Sampling;
import org.dovecote.design.Search;
import org.dovecote.design.Sharpening;
import org.dovecote.design.Target;
import org.dovecote.design.ValueSet;
import org.dovecote.design.ValueSetParser;
import org.dovecote.formats.network.NetworkFile;
import org.dovecote.formats.rows.ObservedTable;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change which runs a design holds. */
final class DesignChanges {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUES",
      description =
          "Give a setting one value (0.5), a list (0.2,0.5,0.8), a range (first:step:last) or, with"
              + " --sample or --target, a span (1..2).")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "Keep only the combinations that meet it, such as 'T + S <= 2'.")
  private @Nullable String condition;

  @Option(
      names = "--repetitions",
      paramLabel = "N",
      description = "How many times to run each combination.")
  private @Nullable String repetitions;

  @Option(
      names = "--sample",
      paramLabel = "METHOD:N",
      description =
          "Pick N points within the spans: latin, sobol, or sensitivity for Sobol indices.")
  private @Nullable String sample;

  @Option(
      names = "--until-precise",
      paramLabel = "MEASURE:WITHIN[:MINIMUM]",
      description =
          "Repeat until the measure's 95%% interval is within this much either way; --repetitions"
              + " is then the maximum.")
  private @Nullable String precise;

  @Option(
      names = "--sharpen",
      paramLabel = "MEASURE:HALVINGS",
      description =
          "Add combinations only where the map of this measure changes, halving the step this many"
              + " times. End it with :X,Y to name the map's axes, or with :X to go along one"
              + " setting.")
  private @Nullable String sharpen;

  @Option(
      names = "--target",
      paramLabel = "MEASURE=WISH",
      description =
          "Search the spans and lists for a measure's highest or lowest value, a range for it"
              + " (0.4..0.6), or the curve over time in a table file. There may be several.")
  private List<String> targets = new ArrayList<>();

  @Option(
      names = "--budget",
      paramLabel = "RUNS",
      description =
          "The most runs that a search may take in all (default " + Search.USUAL_BUDGET + ").")
  private @Nullable String budget;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Fail a run that takes longer, and go on with the others.")
  private @Nullable String timeLimit;

  @Mixin private NetworkOptions networks;

  boolean any() {
    return !settings.isEmpty()
        || !targets.isEmpty()
        || Stream.of(condition, repetitions, sample, precise, sharpen, budget, timeLimit)
            .anyMatch(Objects::nonNull);
  }

  /** When {@code resuming}, a new budget continues a search rather than replacing its own. */
  Design apply(Design design, boolean resuming, Terminal terminal) {
    DesignBuilder changed = design.edit();
    search(design, resuming).ifPresent(changed::roundRule);
    if (!targets.isEmpty() && !resuming) {
      // Those chosen for another question would hide the answer.
      changed.charts(List.of());
    }
    Set<String> given = new HashSet<>();
    for (String setting : settings) {
      String[] sides = setting.split("=", 2);
      if (sides.length < 2) {
        throw new InputException(
            "--set needs NAME=VALUES, such as q=0.5, not " + InputException.quote(setting) + ".");
      }
      Parameter parameter = design.parameter(sides[0]);
      if (!given.add(parameter.id())) {
        throw new InputException(
            parameter.id() + " is set twice; give all its values at once, such as 0.2,0.5.");
      }
      ValueSetParser parser = new ValueSetParser(parameter);
      ValueSet values =
          parameter.type() == Parameter.Type.TEXT && sides[1].contains(";")
              ? parser.list(sides[1])
              : parser.any(sides[1]);
      if (parser.ambiguous(sides[1])) {
        terminal.notice(
            setting
                + " is read as "
                + (values.varies()
                    ? "the two values "
                        + values.text()
                        + "; for one decimal, write "
                        + sides[1].replace(',', '.')
                    : values.text())
                + ".");
      }
      changed.set(
          parameter.id(),
          parameter.type() == Parameter.Type.NETWORK_FILE ? onDisk(values) : values);
    }
    Optional.ofNullable(condition).ifPresent(changed::condition);
    Optional.ofNullable(timeLimit).ifPresent(changed::timeLimit);
    Optional.ofNullable(repetitions).ifPresent(changed::repetitions);
    Precision inherited = design.precision();
    if (inherited != null
        && precise == null
        && repetitions != null
        && changed.build().repetitions() < inherited.minimum()) {
      changed.precision(null);
      terminal.notice("That is too few repetitions to judge precision by, so all of them are run.");
    }
    Optional.ofNullable(sample).map(Sampling::parse).ifPresent(changed::sampling);
    Optional.ofNullable(precise)
        .map(text -> Precision.parse(design.model(), text))
        .ifPresent(changed::precision);
    Optional.ofNullable(sharpen)
        .map(text -> Sharpening.parse(design.model(), text))
        .ifPresent(changed::roundRule);
    return NetworkFile.attach(changed.build(), file -> networks.read(file, terminal));
  }

  /** A file that exists is read, even where a study holds an older network of the same name. */
  private static ValueSet onDisk(ValueSet named) {
    Path file = Path.of(named.text());
    return Files.isRegularFile(file)
        ? ValueSet.of(Value.word(file.toAbsolutePath().toString()))
        : named;
  }

  private Optional<Search> search(Design design, boolean resuming) {
    Optional<Search> own = design.search();
    if (own.isEmpty() && targets.isEmpty()) {
      if (budget != null) {
        throw new InputException(
            "Only a search has a budget; add a --target, such as --target "
                + design.recording().measures().get(0)
                + "=highest.");
      }
      return own;
    }
    if (Stream.of(repetitions, sample, precise, sharpen).anyMatch(Objects::nonNull)) {
      throw new InputException(
          "A search chooses its own points and repetitions; leave out --repetitions, --sample,"
              + " --until-precise and --sharpen, and give a --budget.");
    }
    Search search =
        new Search(
            targets.isEmpty()
                ? own.orElseThrow().targets()
                : targets.stream().map(text -> target(design.model(), text)).toList(),
            own.map(Search::budgets).orElse(List.of(Search.USUAL_BUDGET)));
    return Optional.of(
        budget == null
            ? search
            : resuming && own.isPresent()
                ? search.raisedTo(Search.parseBudget(budget))
                : new Search(search.targets(), List.of(Search.parseBudget(budget))));
  }

  private static Target target(Model model, String text) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2) {
      throw new InputException(
          "--target needs MEASURE=WISH, such as "
              + sides[0]
              + "=highest, not "
              + InputException.quote(text)
              + ".");
    }
    String measure = Search.measure(model, sides[0]);
    return RowReader.ENDINGS.contains(
            StringUtils.substringAfterLast(sides[1], ".").toLowerCase(Locale.ROOT))
        ? ObservedTable.read(
            Path.of(sides[1]), Names.find("measure", measure, model.measures(), Measure::id))
        : Target.parse(measure, sides[1]);
  }
}
