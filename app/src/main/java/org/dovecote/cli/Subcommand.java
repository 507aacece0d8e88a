package org.dovecote.cli;

import picocli.CommandLine.IExitCodeGenerator;
import picocli.CommandLine.ParentCommand;

/** A command of the program. */
abstract class Subcommand implements Runnable, IExitCodeGenerator {
  @ParentCommand private Dovecote program;
  private int exitCode;

  final Terminal terminal() {
    return program.terminal;
  }

  /** For a command that did its work and has bad news, which it has already told. */
  final void fail() {
    exitCode = Dovecote.FAILED;
  }

  @Override
  public final int getExitCode() {
    return exitCode;
  }
}
