package org.dovecote.ui.importing;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.dovecote.charts.Charts;
import org.dovecote.files.Sha256;
import org.dovecote.formats.results.ResultsFile;
import org.dovecote.formats.results.ResultsImporter;
import org.dovecote.formats.results.Roles;
import org.dovecote.formats.results.TableProfile;
import org.dovecote.library.StudyLibrary;
import org.dovecote.study.Study;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.ProgressPage;
import org.dovecote.ui.widgets.BackgroundTask;

/**
 * Imports results, asking about the columns' roles first unless they are certain or were given
 * before.
 */
public final class ResultsImportFlow {
  private final AppContext context;

  public ResultsImportFlow(AppContext context) {
    this.context = context;
  }

  /** Starts an import. If these files were imported before, opens the existing study instead. */
  public void start(ResultsFile file) {
    StudyLibrary library = context.library();
    ProgressPage.run(
        context,
        "Reading " + file.fileNames(),
        progress -> {
          String origin = file.origin();
          context.preferences.set(
              sourceKey(origin),
              file.paths().stream()
                  .map(path -> path.toAbsolutePath().toString())
                  .collect(joining("\n")));
          return library.importedFrom(origin);
        },
        earlier ->
            earlier.ifPresentOrElse(
                study -> {
                  context.navigator.open(study);
                  context.navigator.announce(
                      file.fileNames()
                          + " was imported before; this is its study. The Study menu can change the"
                          + " roles of its columns.");
                },
                () ->
                    read(
                        file,
                        context.preferences.get(answerKey(file), ""),
                        (profile, roles) ->
                            (roles.doubts().isEmpty() ? Optional.of(roles) : ask(profile, roles))
                                .ifPresent(chosen -> write(profile, chosen)))));
  }

  /** The preference key for an import's source paths, which the study itself never stores. */
  private static String sourceKey(String origin) {
    return "imported." + origin;
  }

  private static String answerKey(ResultsFile file) {
    return "roles." + Sha256.hex(String.join("\n", file.columns()));
  }

  /** The answer is kept for the next file with the same headings. */
  private Optional<Roles> ask(TableProfile profile, Roles proposed) {
    Optional<Roles> answer = RolesForm.ask(context, profile, proposed);
    answer.ifPresent(roles -> context.preferences.set(answerKey(profile.file()), roles.text()));
    return answer;
  }

  private void read(ResultsFile file, String storedRoles, BiConsumer<TableProfile, Roles> then) {
    ProgressPage.run(
        context,
        "Reading " + file.fileNames(),
        progress -> {
          TableProfile profile = new TableProfile(file, progress);
          return Map.entry(
              profile,
              Roles.parse(storedRoles, file.columns().size())
                  .orElseGet(() -> Roles.guess(profile)));
        },
        read -> then.accept(read.getKey(), read.getValue()));
  }

  private void write(TableProfile profile, Roles roles) {
    ProgressPage.run(
        context,
        "Importing " + profile.file().fileNames(),
        progress ->
            ResultsImporter.write(
                profile, roles, context.folders.newStudy(profile.file().name()), progress),
        outcome -> {
          context.navigator.open(outcome.study().file());
          context.navigator.announce(
              "Imported "
                  + outcome.size()
                  + (profile.file().needsConfirming()
                          || !context.preferences.get(answerKey(profile.file()), "").isEmpty()
                      ? ", with "
                          + RolesForm.varied(outcome.study().info())
                          + " varied. The Study menu can change that."
                      : "."));
        });
  }

  private record Source(List<Path> files, String origin, String roles) {}

  /** Reads an imported study's files again, with other roles. Its name, notes and charts stay. */
  public void correct(Study study) {
    context
        .newTask()
        .start(
            () -> {
              List<Path> files =
                  context
                      .preferences
                      .get(sourceKey(study.metadata().origin()), "")
                      .lines()
                      .map(Path::of)
                      .toList();
              return new Source(
                  files.stream().allMatch(Files::isRegularFile) ? files : List.of(),
                  study.metadata().origin(),
                  study.metadata().importRoles());
            },
            source -> {
              List<Path> files =
                  source.files().isEmpty()
                      ? context.dialogs.openSeveral(
                          "Where is " + study.info().source().name() + "?",
                          "Results",
                          "csv",
                          "tsv",
                          "txt",
                          "xlsx")
                      : source.files();
              if (!files.isEmpty()) {
                context
                    .newTask()
                    .start(
                        () -> {
                          ResultsFile file = ResultsFile.open(files);
                          return Map.entry(file, file.origin().equals(source.origin()));
                        },
                        found -> {
                          if (found.getValue()
                              || context.dialogs.confirm(
                                  "Use this file?",
                                  found.getKey().fileNames()
                                      + " may not be what this study was imported from. Its runs"
                                      + " will replace the study's.",
                                  "Use it")) {
                            read(
                                found.getKey(),
                                found.getValue() ? source.roles() : "",
                                (profile, roles) ->
                                    ask(profile, roles)
                                        .ifPresent(
                                            chosen -> replace(study.file(), profile, chosen)));
                          }
                        });
              }
            });
  }

  private void replace(Path file, TableProfile profile, Roles roles) {
    BackgroundTask.after(
        context.navigator.release(file),
        () ->
            ProgressPage.run(
                context,
                "Importing " + profile.file().fileNames(),
                progress -> {
                  Path draft = file.resolveSibling(".dovecote-" + UUID.randomUUID() + ".part");
                  try {
                    ResultsImporter.Outcome outcome =
                        ResultsImporter.write(profile, roles, draft, progress);
                    Study old = Study.open(file);
                    outcome.study().metadata().rename(old.info().name());
                    outcome.study().metadata().saveNotes(old.metadata().notes());
                    outcome
                        .study()
                        .metadata()
                        .saveCharts(
                            old.metadata().charts().stream()
                                .filter(
                                    chart ->
                                        Charts.of(outcome.study(), List.of(chart)).contains(chart))
                                .toList());
                    outcome.study().copyTo(file);
                    return outcome.size();
                  } finally {
                    draft.toFile().delete();
                  }
                },
                size -> {
                  context.navigator.open(file);
                  context.navigator.announce("Imported " + size + ".");
                }));
  }
}
