package org.dovecote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dovecote.errors.ErrorReporter;
import org.dovecote.files.BundledResources;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.plugins.ProgramNotFound;
import org.dovecote.ui.shell.MainWindow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The program's entry: with a command it does that, and with none it opens the window. */
@Command(
    name = "dovecote",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpAutoWidth = true,
    versionProvider = Dovecote.Version.class,
    description = "A lab for evolutionary games on networks. With no command, opens the window.",
    subcommands = {
      RunCommand.class,
      PlanCommand.class,
      ResumeCommand.class,
      ReplayCommand.class,
      SaveModelCommand.class,
      ExportCommand.class,
      ChartCommand.class,
      ReportCommand.class,
      ImportCommand.class,
      NetworkCommand.class,
      SlurmCommand.class,
      MergeCommand.class,
      ExamplesCommand.class
    })
public final class Dovecote implements Runnable {
  static final int BAD_INPUT = 2;
  static final int FAILED = 1;

  final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A study, design or results file to open in the window.")
  private @Nullable Path file;

  private boolean windowOpen;

  private Dovecote(Terminal terminal) {
    this.terminal = terminal;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Dovecote " + BundledResources.VERSION};
    }
  }

  public static void main(String[] arguments) {
    Dovecote program = new Dovecote(Terminal.system());
    int status = program.execute(arguments);
    if (!program.windowOpen) {
      System.exit(status);
    }
  }

  /** Runs a command and returns its exit status. */
  public static int execute(Terminal terminal, String... arguments) {
    return new Dovecote(terminal).execute(arguments);
  }

  private int execute(String... arguments) {
    CommandLine commands =
        new CommandLine(this)
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(terminal.out, true, UTF_8))
            .setErr(new PrintWriter(terminal.err, true, UTF_8))
            .setParameterExceptionHandler(
                (error, given) -> reportError(UsageMessages.explain(error), BAD_INPUT))
            .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure));
    UsageMessages.listSettingsInHelp(commands, terminal);
    commands.setExecutionStrategy(
        parsed -> {
          if (parsed.hasSubcommand()) {
            // A command never needs a display, even where a broken one is set.
            if (System.getProperty("java.awt.headless") == null) {
              System.setProperty("java.awt.headless", "true");
            }
            UsageMessages.refuseStrayWord(file, commands);
          }
          return new CommandLine.RunLast().execute(parsed);
        });
    try {
      return commands.execute(arguments);
    } catch (OutOfMemoryError | LinkageError | StackOverflowError e) {
      return fail(e);
    } finally {
      terminal.releaseModels();
    }
  }

  private int fail(Throwable failure) {
    return reportError(
        new ErrorReporter(terminal.folders).describe(failure)
            + (failure instanceof ProgramNotFound
                ? " That is done with --netlogo or NETLOGO_HOME."
                : ""),
        failure instanceof InputException ? BAD_INPUT : FAILED);
  }

  private int reportError(String sentence, int status) {
    terminal.notice(sentence);
    return status;
  }

  @Override
  public void run() {
    if (file != null && !Files.exists(file) && FileChecks.ending(file).isEmpty()) {
      throw new InputException(
          "There is no command or file "
              + InputException.quote(file)
              + "; "
              + Names.suggestion(
                  file.toString(), List.copyOf(new CommandLine(this).getSubcommands().keySet())));
    }
    MainWindow.prepare();
    if (!MainWindow.hasDisplay()) {
      throw new InputException(
          "There is no display for the window; do the same job here with \"dovecote run cooperation"
              + " --out c.dovecote\" and then \"dovecote chart c.dovecote --kind contour --out"
              + " c.png\", or see \"dovecote --help\".");
    }
    MainWindow.launch(terminal.folders, file);
    windowOpen = true;
  }
}
