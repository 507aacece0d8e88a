package org.dovecote.formats.behaviorspace;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.dovecote.model.Model;
import org.dovecote.model.Value;
import org.dovecote.plugins.GuardedModel;

/** A model that is itself NetLogo's, so that an experiment's code means something to it. */
public interface RunsInNetLogo {

  /**
   * By BehaviorSpace's name for a piece of code, the id of the setting that holds it. In one order,
   * as a design's text follows it.
   */
  Map<String, String> CODE_SETTINGS =
      Collections.unmodifiableMap(
          new TreeMap<>(Map.of("setup", "setup", "go", "go", "exitCondition", "stop_when"))
              .descendingMap());

  static Optional<RunsInNetLogo> of(Model model) {
    return GuardedModel.as(RunsInNetLogo.class, model);
  }

  /** The experiments that are saved in its file. */
  List<BehaviorSpaceExperiment> experiments();

  /** By the id of each setting that is one of the model's variables, that variable. */
  Map<String, String> variables();

  /** By the id of each measure that is NetLogo code, that code. */
  Map<String, String> reporters();

  /** A value of a setting as NetLogo writes it. */
  String literal(String id, Value value);

  /** A piece of code as a setting or a measure holds it. */
  String oneLine(String code);

  /** Whether the model, or any of this code, asks for its run number. */
  boolean usesRunNumber(Collection<String> code);
}
