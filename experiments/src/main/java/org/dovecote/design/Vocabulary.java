package org.dovecote.design;

import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/** What messages call settings, values and measures. */
public enum Vocabulary {
  /** For files and commands, where they are typed. */
  IDS,
  /** For the window. */
  LABELS;

  public String of(Parameter parameter) {
    return this == IDS ? parameter.id() : parameter.label();
  }

  public String of(Parameter parameter, String value) {
    return this == IDS ? value : parameter.display(Value.word(value));
  }

  public String measure(Model model, String id) {
    return this == IDS
        ? id
        : Names.inSentence(Names.find("measure", id, model.measures(), Measure::id).label());
  }
}
