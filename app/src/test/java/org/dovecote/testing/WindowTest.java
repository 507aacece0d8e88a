package org.dovecote.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.dovecote.errors.ErrorReporter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What every test of the window starts from: a new user with an empty home. */
public abstract class WindowTest {
  @TempDir protected Path folder;
  protected User user;
  protected Shell shell;

  @BeforeEach
  void arrive() {
    user = new User(folder);
    shell = new Shell(folder);
  }

  @AfterEach
  void leave() {
    user.close();
    assertThat(new ErrorReporter(user.folders()).log())
        .as("the log of unexpected errors")
        .doesNotExist();
  }

  protected Path onlyStudy() {
    File[] studies =
        user.folders().studies().toFile().listFiles((parent, name) -> name.endsWith(".dovecote"));
    assertThat(studies).hasSize(1);
    return studies[0].toPath();
  }
}
