package org.dovecote.api;

import java.util.List;

/**
 * One line of a list of signatures: a type's declaration, a supertype or a member.
 *
 * @param text what must stay exactly as it is
 * @param limits those of protected, abstract, final and sealed that apply
 */
record Signature(String type, String text, String limits) {
  static Signature parse(String line) {
    String[] parts = line.split(" \\| ", -1);
    return new Signature(parts[0], parts[1], parts.length > 2 ? parts[2] : "");
  }

  boolean matches(Signature other) {
    return type.equals(other.type) && text.equals(other.text);
  }

  boolean allowsAllThat(Signature other) {
    return limits.isEmpty() || other.limitWords().containsAll(limitWords());
  }

  boolean isAbstract() {
    return limitWords().contains("abstract");
  }

  private List<String> limitWords() {
    return List.of(limits.split(" ", -1));
  }

  @Override
  public String toString() {
    return type + " | " + text + (limits.isEmpty() ? "" : " | " + limits);
  }
}
