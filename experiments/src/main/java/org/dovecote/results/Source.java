package org.dovecote.results;

import java.util.List;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.files.BundledResources;
import org.dovecote.model.Model;
import org.dovecote.model.ModelSource;
import org.dovecote.model.Passage;
import org.dovecote.model.Strategy;

/** Where some results came from. */
public sealed interface Source {
  /**
   * Whether a model describes the settings and measures. If not, a setting may be blank with
   * nothing to say why, and the first measure is no more important than any other.
   */
  boolean describesColumns();

  /** The name of the model or of the imported files; empty for joined studies. */
  String name();

  /** Those whose shares make up the population, if the model names them. */
  default List<Strategy> strategies() {
    return List.of();
  }

  /** The Dovecote version that began the study; empty for joined studies. */
  String release();

  /**
   * Runs of a model, described as the model was when the study began.
   *
   * @param id the model's id
   * @param program what ran a model from a file, such as "NetLogo 6.4.0"; otherwise empty
   * @param seed the study's seed, from which each run's seed is derived
   */
  record Simulated(
      String id,
      String name,
      List<Passage> passages,
      List<Strategy> strategies,
      String citation,
      int revision,
      String program,
      long seed,
      String release)
      implements Source {
    static Simulated of(Design design) {
      Model model = design.model();
      return new Simulated(
          model.id(),
          model.name(),
          Stream.concat(
                  model.passages().stream(), design.routine().inWords().stream().map(Passage::of))
              .toList(),
          model.strategies(),
          model.citation(),
          model.revision(),
          model.source().map(ModelSource::program).orElse(""),
          design.seed(),
          BundledResources.VERSION);
    }

    @Override
    public boolean describesColumns() {
      return true;
    }
  }

  /** Runs that were made elsewhere, and read from the files that {@code name} lists. */
  record Imported(String name, String release) implements Source {
    @Override
    public boolean describesColumns() {
      return false;
    }
  }

  /** The runs of several studies, side by side. */
  record Joined(boolean describesColumns, List<Strategy> strategies) implements Source {
    @Override
    public String name() {
      return "";
    }

    @Override
    public String release() {
      return "";
    }
  }
}
