package org.dovecote.ui.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.platform.UserFolders;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.ui.context.AppContext;

/** Copies a plug-in into the user's plug-in folder, after a warning. */
final class PluginInstaller {
  private PluginInstaller() {}

  static void ask(AppContext context) {
    context
        .dialogs
        .open("Add a plug-in", "Plug-in (.jar)", "jar")
        .filter(
            jar ->
                context.dialogs.confirm(
                    "Add this plug-in?",
                    FileChecks.name(jar)
                        + " is a program. It will run now and whenever Dovecote starts, and can"
                        + " read, change or send your files. Add it only if you trust its author.",
                    "Add it"))
        .ifPresent(
            jar ->
                context
                    .newTask()
                    .start(
                        () -> install(jar, context),
                        models -> {
                          boolean model = models.all().size() > context.models().all().size();
                          context.setModels(models);
                          context.navigator.announce(
                              model
                                  ? "Added "
                                      + models.all().get(models.all().size() - 1).name()
                                      + ". Choose it in the first step of a new experiment."
                                  : "Added "
                                      + FileChecks.name(jar)
                                      + ". Open a model's file to use it.");
                        }));
  }

  private static ModelRegistry install(Path jar, AppContext context) {
    FileChecks.requireReadable(jar);
    Path installed = UserFolders.create(context.folders.plugins()).resolve(FileChecks.name(jar));
    if (Files.exists(installed)) {
      throw new InputException(
          "A plug-in called "
              + FileChecks.name(jar)
              + " is already there; to replace it, quit Dovecote and delete "
              + installed
              + ".");
    }
    AtomicFile.write(installed, out -> Files.copy(jar, out));
    try {
      return context.models().with(installed);
    } catch (InputException e) {
      installed.toFile().delete();
      throw e;
    }
  }
}
