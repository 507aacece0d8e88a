package org.dovecote.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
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

  /** Adds the settings and measures of the installed models, or of the model file that is named. */
  static void listSettingsInHelp(CommandLine commands, Terminal terminal) {
    for (CommandLine command :
        List.of(commands, requireNonNull(commands.getSubcommands().get("run")))) {
      command
          .getHelpSectionMap()
          .put(
              UsageMessageSpec.SECTION_KEY_FOOTER,
              help ->
                  models(help, terminal).stream()
                      .map(model -> describe(model, help))
                      .collect(joining()));
    }
  }

  private static List<Model> models(Help help, Terminal terminal) {
    return Optional.ofNullable(help.commandSpec().findOption("--model"))
        .map(option -> option.<String>getValue())
        .map(Path::of)
        .filter(file -> terminal.models().files().providerOf(file).isPresent())
        .flatMap(
            file -> {
              try {
                return Optional.of(List.of(terminal.models().files().open(file, Map.of())));
              } catch (InputException e) {
                terminal.notice(String.valueOf(e.getMessage()));
                return Optional.empty();
              }
            })
        .orElseGet(() -> terminal.models().all());
  }

  private static String describe(Model model, Help help) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (Parameter parameter : model.parameters()) {
      String choices =
          parameter.choices().stream().map(Parameter.Choice::id).collect(joining(", "));
      settings.put(
          name(parameter.id() + "=" + parameter.defaultValue()),
          plain(
              (parameter.label().equals(parameter.id()) ? "" : parameter.label() + ". ")
                  + parameter.help()
                  + (choices.isEmpty()
                      ? ""
                      : (parameter.type() == Parameter.Type.TEXT ? " Such as: " : " One of: ")
                          + choices
                          + ".")));
    }
    Map<String, String> measures = new LinkedHashMap<>();
    model
        .measures()
        .forEach(
            measure ->
                measures.put(
                    name(measure.id()),
                    plain(measure.help() + (measure.standard() ? "" : " Only on request."))));
    return "\nSettings of the model \""
        + model.id()
        + "\", with their defaults:\n"
        + help.createTextTable(settings)
        + "\nIts measures:\n"
        + help.createTextTable(measures);
  }

  /** picocli fails on a first column that leaves no room for the second. */
  private static String name(String text) {
    return plain(StringUtils.abbreviate(text, "...", 44));
  }

  private static String plain(String text) {
    return text.replace("%", "%%");
  }
}
