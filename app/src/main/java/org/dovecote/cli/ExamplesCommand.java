package org.dovecote.cli;

import java.util.Locale;
import org.dovecote.examples.Example;
import org.dovecote.plugins.ModelRegistry;
import picocli.CommandLine.Command;

@Command(name = "examples", description = "List the bundled designs.")
final class ExamplesCommand extends Subcommand {
  @Override
  public void run() {
    ModelRegistry models = ModelRegistry.bundled();
    for (Example example : Example.all()) {
      terminal()
          .out
          .printf(Locale.ROOT, "%-16s %s%n", example.name(), example.design(models).title());
    }
  }
}
