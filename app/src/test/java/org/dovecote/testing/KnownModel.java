package org.dovecote.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.platform.UserFolders;

/** Results whose true values are known, to hold statistics to. The setting e changes only seeds. */
public class KnownModel implements Model {
  /** A shell in which {@code --model known} names this model. */
  public static Shell install(Path folder) throws IOException {
    TestPlugin.write(
        KnownModel.class,
        Files.createDirectories(UserFolders.under(folder.resolve("home")).plugins())
            .resolve("known.jar"));
    return new Shell(folder);
  }

  /** The true mean of slope, which is all or nothing with even odds along a = 0.3 + 0.4 b². */
  public static double slope(double a, double b) {
    return 1 / (1 + Math.exp(-(a - 0.3 - 0.4 * b * b) / 0.05));
  }

  /**
   * The true mean of hills: a broad one of 0.7 at (0.3, 0.7), and a narrow one of 1 at (0.8, 0.25).
   */
  public static double hills(double a, double b) {
    return Math.max(
        0.7 * Math.exp(-(Math.pow(a - 0.3, 2) + Math.pow(b - 0.7, 2)) / 0.08),
        Math.exp(-(Math.pow(a - 0.8, 2) + Math.pow(b - 0.25, 2)) / 0.02));
  }

  @Override
  public String id() {
    return "known";
  }

  @Override
  public String name() {
    return "Known answers";
  }

  @Override
  public String description() {
    return "Functions with known answers.";
  }

  @Override
  public int revision() {
    return 1;
  }

  @Override
  public boolean hasNetwork() {
    return false;
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.of("a", "b", "c", "e", "p").map(id -> Parameter.number(id, id, id, 0)).toList();
  }

  @Override
  public List<Measure> measures() {
    return Stream.concat(
            Stream.of("coin", "nearcoin", "narrow", "ridge", "flat", "slope")
                .map(id -> Measure.of(id, id, id).asShare()),
            Stream.of("jitter", "ishigami", "noisy", "noise", "gappy", "hills")
                .map(id -> Measure.of(id, id, id)))
        .toList();
  }

  @Override
  public Simulation start(Settings settings, long seed, Set<String> measures) {
    SplittableRandom random = new SplittableRandom(seed);
    double toss = random.nextDouble();
    double normal = random.nextGaussian();
    double uniform = random.nextDouble();
    double a = settings.number("a");
    double b = settings.number("b");
    double coin = toss < settings.number("p") ? 1 : 0;
    return new Simulation() {
      @Override
      public boolean step() {
        return false;
      }

      @Override
      public double measure(String id) {
        return switch (id) {
          case "coin" -> coin;
          case "nearcoin" -> 0.01 + 0.96 * coin + 0.02 * uniform;
          case "jitter" -> 100 * coin + uniform;
          case "narrow" -> 0.4 + 0.02 * normal;
          case "ridge" -> Math.abs(a - 0.43 - 0.3 * b) < 0.03 ? 1 : 0;
          case "flat" -> toss < 0.5 ? 1 : 0;
          case "slope" -> toss < slope(a, b) ? 1 : 0;
          case "ishigami" ->
              Math.sin(a) * (1 + 0.1 * Math.pow(settings.number("c"), 4))
                  + 7 * Math.pow(Math.sin(b), 2);
          case "noisy" -> a + normal;
          case "noise" -> normal;
          case "hills" -> hills(a, b) + 0.2 * normal;
          case "gappy" -> toss < 0.8 ? Double.NaN : normal;
          default -> throw new IllegalArgumentException(id);
        };
      }
    };
  }
}
