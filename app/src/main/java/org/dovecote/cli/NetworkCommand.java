package org.dovecote.cli;

import java.nio.file.Path;
import org.dovecote.formats.network.NetworkFile;
import org.dovecote.model.structure.PathLength;
import org.dovecote.table.TableFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "network", description = "Describe a network file, as CSV.")
final class NetworkCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The network file.")
  private Path file;

  @Mixin private NetworkOptions reading;

  @Override
  public void run() {
    NetworkFile network = reading.read(file, terminal());
    if (network.network().agents() > PathLength.EXACT_UP_TO) {
      terminal()
          .notice(
              "The path length is estimated from "
                  + PathLength.SAMPLED_SOURCES
                  + " of the agents.");
    }
    terminal().print(stream -> TableFormat.CSV.write(network.statistics(), stream));
  }
}
