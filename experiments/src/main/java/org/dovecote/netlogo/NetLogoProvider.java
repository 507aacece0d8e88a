package org.dovecote.netlogo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.model.Model;
import org.dovecote.model.ModelProvider;

/** Opens NetLogo's models, and finds the NetLogo to run each. */
public final class NetLogoProvider implements ModelProvider {
  static final String ID = "netlogo";

  /** An installation, or why there is none. */
  record Choice(Optional<Installation> installation, String problem) {}

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String name() {
    return "NetLogo";
  }

  @Override
  public List<String> endings() {
    return List.of("nlogo", "nlogox", "nlogo3d", "nlogox3d");
  }

  @Override
  public Model open(Request request) {
    NetLogoFile file = NetLogoFile.read(Path.of(request.file()));
    if (file.major() > 0 && file.major() < 5) {
      throw new InputException(
          FileChecks.name(file.path())
              + " was saved by NetLogo "
              + file.major()
              + "; open it in NetLogo 6 or 7, and save it again.");
    }
    Map<String, String> environment = System.getenv();
    String named =
        request.folder().isEmpty()
            ? environment.getOrDefault("NETLOGO_HOME", "")
            : request.folder();
    List<Installation> candidates = new ArrayList<>();
    List<Supplier<List<Installation>>> places = new ArrayList<>();
    if (named.isBlank()) {
      places.add(
          () ->
              request.earlierFolders().stream()
                  .flatMap(folder -> Installation.in(Path.of(folder)).stream())
                  .toList());
      places.addAll(
          Installation.places(file.path(), Path.of(System.getProperty("user.home")), environment));
    } else {
      places.add(() -> Installation.in(Path.of(named)).stream().toList());
    }
    int wanted = request.revision() > 0 ? request.revision() : Math.max(6, file.major());
    for (Supplier<List<Installation>> place : places) {
      // The last place is left alone if any other will do.
      Optional<Installation> best =
          choose(candidates, named, file.major(), request.revision()).installation();
      if (best.isEmpty()
          || (best.get().major() != wanted && !place.equals(places.get(places.size() - 1)))) {
        candidates.addAll(place.get());
      }
    }
    return new NetLogoModel(
        file,
        request.addedMeasures(),
        choose(candidates, named, file.major(), request.revision()),
        Set.of());
  }

  /**
   * Prefers the major version that saved the model, as its author's results came from that version.
   *
   * @param needed the version that a study was begun with, or 0
   */
  static Choice choose(List<Installation> candidates, String named, int saved, int needed) {
    Optional<Installation> best =
        candidates.stream()
            .filter(
                found ->
                    (found.major() > 6 || (found.major() == 6 && found.minor() >= 2))
                        && found.major() >= saved
                        && (needed == 0 || found.major() == needed))
            .min(Comparator.comparing(found -> found.major() != Math.max(6, saved)));
    String cause =
        candidates.isEmpty()
            ? (named.isBlank()
                ? "NetLogo was not found on this computer"
                : "There is no NetLogo in " + named)
            : needed > 0
                ? "The study was begun with NetLogo "
                    + needed
                    + ", and "
                    + candidates.get(0).name()
                    + " would give other numbers"
                : candidates.get(0).name() + " is too old for this model";
    return new Choice(
        best,
        best.isPresent()
            ? ""
            : cause
                + "; install NetLogo "
                + (needed > 0
                    ? Integer.toString(needed)
                    : saved > 6 ? saved + " or newer" : "6.2 or newer")
                + " from its makers' site, or name its folder.");
  }
}
