package org.dovecote.netlogo;

import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads the opening of a model's Info tab, which is Markdown. */
final class InfoTab {
  private static final int MAX_LENGTH = 900;

  private InfoTab() {}

  /** Its first paragraphs as plain text; empty if the author left NetLogo's template as it was. */
  static String introduction(String info) {
    String text =
        Pattern.compile("(?m)^#.*$|^[-=]{3,}\\s*$|^WHAT IS IT\\?\\s*$")
            .splitAsStream(StringUtils.left(info, 20 * MAX_LENGTH))
            .map(String::strip)
            .filter(section -> !section.isEmpty())
            .findFirst()
            .orElse("");
    String plain =
        text.replaceAll("!\\[[^\\]\\n]*]\\([^)\\n]*\\)|</?\\w[^>\\n]*>", "")
            .replaceAll("\\[([^\\]\\n]*)]\\([^)\\n]*\\)", "$1")
            .replaceAll("[*`]+|(?<!\\w)_|_(?!\\w)", "")
            .replaceAll("(?<!\\n)\\h*\\n(?!\\n)", " ")
            .strip();
    if (plain.startsWith("(") && plain.endsWith(")")) {
      return "";
    }
    int end = plain.lastIndexOf('.', MAX_LENGTH);
    return plain.length() > MAX_LENGTH && end > 0
        ? plain.substring(0, end + 1)
        : StringUtils.abbreviate(plain, "…", MAX_LENGTH);
  }
}
