package org.dovecote.slurm;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.text.StringSubstitutor;
import org.dovecote.design.Design;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.BundledResources;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.network.DesignWithNetworks;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.merge.StudyMerge;
import org.dovecote.plan.Plan;
import org.dovecote.platform.UserFolders;
import org.dovecote.plugins.ModelFiles;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.ThreadBudget;
import org.dovecote.yaml.DesignWriter;

/** Writes a folder that runs a design on Slurm and needs nothing there but Java. */
public final class SlurmFolder {

  private static final List<String> TEMPLATES =
      List.of("submit.sh", "tasks.sbatch", "merge.sbatch", "dovecote.sh", "README.txt");

  private static final String MODEL_FOLDER = "model";

  private SlurmFolder() {}

  /** The folder must be new or empty, so that no earlier job's parts are mixed in or lost. */
  public static void write(Plan plan, SlurmRequest request, Path folder) {
    if (Files.exists(folder)
        && Objects.requireNonNullElse(folder.toFile().list(), new String[1]).length > 0) {
      throw new InputException(folder + " already holds files; choose a new or empty folder.");
    }
    if (ThreadBudget.heapForRuns(request.heapMegabytes() * (1L << 20)) < plan.memoryBytes()) {
      throw new InputException(
          "One run needs about "
              + Numbers.bytes((double) plan.memoryBytes())
              + " of memory and Java needs some more; ask for more memory for each task.");
    }
    Design design = plan.design();
    Stream.of(StudyMerge.PARTS_FOLDER, "logs").map(folder::resolve).forEach(UserFolders::create);
    if (design.model().source().isPresent()) {
      Path main = ModelFiles.write(ModelFiles.texts(design.model()), folder.resolve(MODEL_FOLDER));
      String model =
          folder
              .toAbsolutePath()
              .normalize()
              .relativize(main)
              .toString()
              .replace(File.separatorChar, '/');
      AtomicFile.writeText(folder.resolve("design.yaml"), DesignWriter.yaml(design, path -> model));
    } else {
      DesignWithNetworks.save(design, folder.resolve("design.yaml"));
    }
    // A design file only names its networks; an empty study carries them.
    String designFile = design.networks().isEmpty() ? "design.yaml" : "design.dovecote";
    if (!design.networks().isEmpty()) {
      StudyWriter.create(folder.resolve(designFile), plan).close();
    }
    ProgramCopy.write(design.model(), folder);
    StringSubstitutor blanks =
        new StringSubstitutor(
            Map.ofEntries(
                Map.entry("name", FileChecks.safeName(design.name())),
                Map.entry("design", designFile),
                Map.entry(
                    "program",
                    design.model().source().isPresent()
                        ? BundledResources.text(SlurmFolder.class, "README-model.txt")
                        : ""),
                Map.entry(
                    "tasks",
                    // A lone task would add later rounds to its part, which then could not be
                    // merged.
                    Math.min(
                        Math.max(request.tasks(), plan.roundRule() == null ? 1 : 2), plan.runs())),
                Map.entry("rounds", plan.roundRule() == null ? 0 : plan.roundRule().rounds()),
                Map.entry("cores", request.cores()),
                Map.entry("time", request.time()),
                Map.entry("memory", request.memoryMegabytes()),
                Map.entry("heap", request.heapMegabytes()),
                Map.entry(
                    "place",
                    line("#SBATCH --partition=", request.partition())
                        + line("#SBATCH --account=", request.account())),
                Map.entry("module", line("module load ", request.module()))),
            "{{",
            "}}");
    TEMPLATES.forEach(
        name ->
            AtomicFile.writeText(
                folder.resolve(name),
                blanks.replace(BundledResources.text(SlurmFolder.class, name))));
  }

  private static String line(String start, String value) {
    return value.isEmpty() ? "" : start + value + "\n";
  }
}
