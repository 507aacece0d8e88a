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

  /** Sets a failing exit status, for a command that has already reported the problem itself. */
  final void fail() {
    exitCode = Dovecote.FAILED;
  }

  @Override
  public final int getExitCode() {
    return exitCode;
  }
}
