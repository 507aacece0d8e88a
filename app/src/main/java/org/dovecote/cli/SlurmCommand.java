package org.dovecote.cli;

import java.nio.file.Path;
import org.dovecote.plan.Plan;
import org.dovecote.slurm.SlurmFolder;
import org.dovecote.slurm.SlurmRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "slurm",
    description = "Write a folder that runs a design as a Slurm job array and merges the results.")
final class SlurmCommand extends Subcommand {
  @Mixin private DesignOptions design;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "A new or empty folder.")
  private Path folder;

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "How many tasks share the runs (default 10).")
  private String tasks = "10";

  @Option(names = "--cores", paramLabel = "N", description = "Cores for each task (default 1).")
  private String cores = "1";

  @Option(
      names = "--partition",
      paramLabel = "NAME",
      description = "The partition, if not the cluster's default.")
  private String partition = "";

  @Option(names = "--account", paramLabel = "NAME", description = "The account to charge.")
  private String account = "";

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "The time limit of each task, as hours:minutes:seconds (default 01:00:00).")
  private String time = "01:00:00";

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "The memory of each task (default 2G).")
  private String memory = "2G";

  @Option(
      names = "--java-module",
      paramLabel = "NAME",
      description = "An environment module to load for Java 17 or newer.")
  private String module = "";

  @Override
  public void run() {
    SlurmRequest request =
        SlurmRequest.parse(tasks, cores, partition, account, time, memory, module);
    Plan plan = design.plan(terminal());
    SlurmFolder.write(plan, request, folder);
    request.notices(plan.runs()).forEach(terminal()::notice);
    terminal().notice("Copy " + folder + " to the cluster, and there run: sh submit.sh");
  }
}
