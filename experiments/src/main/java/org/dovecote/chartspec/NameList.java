package org.dovecote.chartspec;

import java.util.List;
import java.util.regex.Pattern;
import org.dovecote.model.Value;

/** The ids of some settings or measures. */
public record NameList(List<String> names) {
  public NameList {
    names = names.stream().distinct().toList();
  }

  /**
   * Commas part the names, unless there is a semicolon: a NetLogo measure's name may hold a comma.
   */
  static NameList parse(String text) {
    return new NameList(
        Pattern.compile(text.contains(";") ? ";" : ",")
            .splitAsStream(text)
            .map(name -> Value.word(name).toString().strip())
            .filter(name -> !name.isEmpty())
            .toList());
  }

  public String text() {
    return String.join("; ", names) + (names.size() == 1 && names.get(0).contains(",") ? ";" : "");
  }
}
