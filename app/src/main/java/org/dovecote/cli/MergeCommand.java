package org.dovecote.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dovecote.merge.StudyMerge;
import org.dovecote.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
