package org.dovecote.cli;

import java.nio.file.Path;
import java.util.List;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.behaviorspace.BehaviorSpaceExperiment;
import org.dovecote.formats.behaviorspace.SetupDialect;
import org.dovecote.formats.network.DesignWithNetworks;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.plan.Plan;
import org.dovecote.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "plan",
    description =
        "Check a design and count its runs, as CSV. Of a NetLogo file, count those of every"
            + " experiment.")
final class PlanCommand extends Subcommand {
  @Mixin private DesignOptions design;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also save the design: as .yaml, or as a BehaviorSpace setup file, .xml.")
  private @Nullable Path out;

  @Option(
      names = "--dialect",
      paramLabel = "DIALECT",
      description = "For .xml: netlogo-7 (the default) or netlogo-6.")
  private String dialect = "netlogo-7";

  @Option(names = "--force", description = "Replace the file if it exists.")
  private boolean force;

  private record Size(String experiment, Number combinations, Number runs) {}

  @Override
  public void run() {
    List<Size> sizes =
        out == null
            ? design.untouchedExperiments().stream()
                .map(
                    experiment ->
                        new Size(experiment.name(), experiment.combinations(), experiment.runs()))
                .toList()
            : List.of();
    if (sizes.isEmpty()) {
      Plan plan = design.plan(terminal());
      sizes = List.of(new Size(plan.design().name(), plan.combinations(), plan.runs()));
      if (plan.design().search().isPresent()) {
        terminal()
            .notice(
                "These are the combinations of the first sample, and the most runs that the search"
                    + " may take.");
      } else if (plan.roundRule() != null) {
        terminal()
            .notice(
                "These are the runs of the grid; how many "
                    + plan.roundRule().activity()
                    + " adds depends on their results.");
      }
      if (out != null) {
        save(plan, OutputOptions.checked(out, force, design.files()));
      }
    }
    terminal()
        .printCsv(
            List.of(
                new Table.Column<>("experiment", Size::experiment),
                new Table.Column<>("combinations", Size::combinations),
                new Table.Column<Size>("runs", Size::runs)),
            sizes);
  }

  private void save(Plan plan, Path file) {
    switch (FileChecks.ending(file)) {
      case "yaml", "yml" -> DesignWithNetworks.save(plan.design(), file);
      case "xml" -> {
        AtomicFile.writeText(
            file,
            Names.find("dialect", dialect, SetupDialect.values())
                .xml(BehaviorSpaceExperiment.of(plan)));
        terminal().notice(BehaviorSpaceExperiment.notCarriedOver(plan.design()));
      }
      default ->
          throw new InputException(
              "A design cannot be saved as "
                  + InputException.quote(FileChecks.name(file))
                  + "; end the name with .yaml or .xml.");
    }
  }
}
