package org.dovecote.ui.context;

import org.dovecote.design.Design;
import org.dovecote.model.Model;
import org.dovecote.plugins.CodeMark;
import org.dovecote.plugins.Consent;

/** The code that the user has agreed to in the window, remembered from one start to the next. */
public record WindowConsent(UserPreferences preferences) implements Consent {
  @Override
  public boolean covers(CodeMark mark) {
    return !preferences.get(key(mark), "").isEmpty();
  }

  /** Only after the user has been warned of this very model. */
  public void agreeToModel(Model model) {
    agree(CodeMark.ofModel(model));
  }

  /** Records consent to the code typed into a design, but never to the model itself. */
  public void agreeToTyped(Design design) {
    CodeMark.ofTyped(design).forEach(this::agree);
  }

  private void agree(CodeMark mark) {
    if (!covers(mark)) {
      preferences.set(key(mark), "yes");
    }
  }

  private static String key(CodeMark mark) {
    return "agreed." + mark.hash();
  }
}
