package org.dovecote.plugins;

import java.util.Optional;
import org.dovecote.model.Settings;

/** A model from a file whose language Dovecote knows a little of. */
public interface ScriptedModel {
  /** A hash of the compiled code that it loads from its own folder. */
  String extensionsHash();

  /** The first mistake in these settings' code or in an added measure. It runs none of them. */
  Optional<String> proofread(Settings settings);

  /** The first mistake in an added measure. It runs none of them. */
  Optional<String> proofreadMeasures();

  /** Rewrites a setting's text so that its meaning survives when line breaks become spaces. */
  String joinable(String id, String text);
}
