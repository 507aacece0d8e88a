package org.dovecote.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Help, and picocli's complaints as single sentences. */
final class UsageMessages {
  private UsageMessages() {}

  static String explain(ParameterException error) {
    CommandLine command = error.getCommandLine();
    String seeHelp = "see \"" + command.getCommandSpec().qualifiedName() + " --help\".";
    if (error instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      List<String> given = command.getParseResult().originalArgs();
      if (command.getParent() == null
          && !given.get(0).startsWith("-")
          && !Files.exists(Path.of(given.get(0)))) {
        return "There is no command "
            + InputException.quote(given.get(0))
            + "; "
            + Names.suggestion(given.get(0), List.copyOf(command.getSubcommands().keySet()));
      }
      String word = unmatched.getUnmatched().get(0).replaceFirst("^(-.*?)=.*", "$1");
      if (!word.startsWith("-")) {
        return InputException.quote(word)
            + " was not expected; put quotes around text with spaces, or "
            + seeHelp;
      }
      List<String> options =
          command.getCommandSpec().options().stream().map(OptionSpec::longestName).toList();
      return "There is no option "
          + InputException.quote(word)
          + "; "
          + (Names.nearest(word, options).isPresent() ? Names.suggestion(word, options) : seeHelp);
    }
    if (error instanceof MissingParameterException missing) {
      return "The command needs "
          + missing.getMissing().stream().map(UsageMessages::synopsis).collect(joining(" and "))
          + "; "
          + seeHelp;
    }
    return String.valueOf(error.getMessage()).lines().findFirst().orElse("") + "; " + seeHelp;
  }

  private static String synopsis(ArgSpec argument) {
    return (argument instanceof OptionSpec option ? option.longestName() + " " : "")
        + argument.paramLabel();
  }

  static void refuseStrayWord(@Nullable Path word, CommandLine commands) {
    if (word != null) {
      throw new ParameterException(
          commands,
          InputException.quote(word) + " stands before the command, which must come first");
    }
  }

  /** Adds the installed models' settings and measures, from their own descriptions. */
  static void listSettingsInHelp(CommandLine commands, Terminal terminal) {
    for (CommandLine command :
        List.of(commands, requireNonNull(commands.getSubcommands().get("run")))) {
      command
          .getHelpSectionMap()
          .put(
              UsageMessageSpec.SECTION_KEY_FOOTER,
              help ->
                  terminal.models().all().stream()
                      .map(model -> describe(model, help))
                      .collect(joining()));
    }
  }

  private static String describe(Model model, Help help) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (Parameter parameter : model.parameters()) {
      String choices =
          parameter.choices().stream().map(Parameter.Choice::id).collect(joining(", "));
      settings.put(
          parameter.id() + "=" + parameter.defaultValue(),
          plain(
              parameter.label()
                  + ". "
                  + parameter.help()
                  + (choices.isEmpty() ? "" : " One of: " + choices + ".")));
    }
    Map<String, String> measures = new LinkedHashMap<>();
    model
        .measures()
        .forEach(
            measure ->
                measures.put(
                    measure.id(),
                    plain(measure.help() + (measure.standard() ? "" : " Only on request."))));
    return "\nSettings of the model \""
        + model.id()
        + "\", with their defaults:\n"
        + help.createTextTable(settings)
        + "\nIts measures:\n"
        + help.createTextTable(measures);
  }

  private static String plain(String text) {
    return text.replace("%", "%%");
  }
}
