package org.dovecote.netlogo;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InstallationTest {
  private static Path create(java.nio.file.FileSystem disk, String file) throws IOException {
    Path path = disk.getPath(file);
    Files.createDirectories(path.getParent());
    return Files.createFile(path);
  }

  private static List<Installation> discover(Path home, Map<String, String> environment) {
    return Installation.places(home.resolve("m.nlogo"), home, environment).stream()
        .flatMap(place -> place.get().stream())
        .toList();
  }

  @Test
  void theModelsOwnLibraryComesFirstAndAMacsPrivateFoldersLast() throws IOException {
    try (java.nio.file.FileSystem disk = Jimfs.newFileSystem(Configuration.osX())) {
      for (String jar :
          List.of(
              "/disk/abm/app/netlogo-6.3.0.jar",
              "/Applications/NetLogo b/app/netlogo-7.0.0-beta2.jar",
              "/Applications/NetLogo a/app/netlogo-7.0.0.jar",
              "/Applications/NetLogo c/app/netlogo-7.0.10.jar",
              "/Applications/NetLogo d/app/netlogo-7.0.3.jar",
              "/Users/me/Downloads/unpacked/NetLogo 6.4.0/app/netlogo-6.4.0.jar")) {
        create(disk, jar);
      }
      assertThat(
              Installation.places(
                  create(disk, "/disk/abm/models/Sample Models/Social Science/Segregation.nlogo"),
                  disk.getPath("/Users/me"),
                  Map.of()))
          .extracting(
              place -> place.get().stream().map(Installation::version).collect(joining(" ")))
          .containsExactly("6.3.0", "7.0.10 7.0.3 7.0.0 7.0.0-beta2", "6.4.0");
    }
  }

  @Test
  void itIsFoundOnWindows() throws IOException {
    try (java.nio.file.FileSystem disk = Jimfs.newFileSystem(Configuration.windows())) {
      create(disk, "C:\\Program Files\\NetLogo 6.2.2\\app\\netlogo-6.2.2.jar");
      create(disk, "C:\\Program Files\\NetLogo 7.0.3\\app\\netlogo-7.0.3.jar");
      List<Installation> found =
          discover(disk.getPath("C:\\Users\\me"), Map.of("ProgramFiles", "C:\\Program Files"));
      assertThat(found).extracting(Installation::version).containsExactly("7.0.3", "6.2.2");
      assertThat(found.get(1).extensions())
          .hasToString("C:\\Program Files\\NetLogo 6.2.2\\app\\extensions");

      assertThat(NetLogoProvider.choose(found, "", 6, 0).installation())
          .as("the version that saved the model")
          .contains(found.get(1));
      assertThat(NetLogoProvider.choose(found, "", 6, 7).installation())
          .as("the study's version")
          .contains(found.get(0));
      assertThat(NetLogoProvider.choose(found.subList(1, 2), "", 7, 0).problem())
          .contains("too old", "install NetLogo 7");
      assertThat(NetLogoProvider.choose(List.of(), "", 6, 0).problem())
          .contains("not found", "install NetLogo 6.2 or newer");
    }
  }

  @Test
  void itIsFoundOnAMacAndOnLinuxFromAnyOfItsFolders() throws IOException {
    try (java.nio.file.FileSystem disk = Jimfs.newFileSystem(Configuration.osX())) {
      create(disk, "/Applications/NetLogo 6.4.0/app/netlogo-mac-app.jar");
      Path mac = create(disk, "/Applications/NetLogo 6.4.0/app/netlogo-6.4.0.jar");
      Path linux = create(disk, "/Users/me/NetLogo-6.3.0-64/lib/app/netlogo-6.3.0.jar");
      assertThat(discover(disk.getPath("/Users/me"), Map.of()))
          .extracting(Installation::jar)
          .containsExactly(mac, linux);
      assertThat(Installation.in(linux.getParent()).orElseThrow().folder())
          .hasToString("/Users/me/NetLogo-6.3.0-64");
      assertThat(Installation.in(disk.getPath("/Applications/NetLogo 6.4.0/absent"))).isEmpty();
    }
  }
}
