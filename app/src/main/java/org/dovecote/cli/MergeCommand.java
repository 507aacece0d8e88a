package org.dovecote.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dovecote.input.Numbers;
import org.dovecote.merge.StudyMerge;
import org.dovecote.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Put parts made with run --shard together. Merging again adds only what is new.")
final class MergeCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PART",
      description = "The parts, or the folder that holds them.")
  private List<Path> files = new ArrayList<>();

  @Mixin private OutputOptions out;
  @Mixin private StudyModelOptions model;

  @Option(
      names = "--next-round",
      description =
          "If no run is missing, also plan the next round of a sharpening or a search, for resume"
              + " --shard.")
  private boolean nextRound;

  @Override
  public void run() {
    List<Study> parts =
        files.stream()
            .flatMap(
                file ->
                    Files.isDirectory(file)
                        ? StudyMerge.partsIn(file).stream()
                        : Stream.of(Study.open(file)))
            .toList();
    StudyMerge merge =
        StudyMerge.into(OutputOptions.checked(out.path(), true, List.of()), parts, out.forced());
    if (nextRound && merge.missing() == 0) {
      StudyMerge next = merge.withNextRound(model.models(terminal()));
      terminal()
          .notice(
              merge.describe()
                  + (next.missing() == 0
                      ? " The study is finished."
                      : " Round "
                          + next.study().lastRound()
                          + " is planned, with "
                          + Numbers.count(next.missing(), "run")
                          + " to compute."));
      return;
    }
    terminal()
        .notice(
            merge.describe()
                + merge
                    .leftToDo()
                    .map(
                        rest ->
                            " Do " + rest + " here with: dovecote resume \"" + out.path() + "\"")
                    .orElse(""));
  }
}
