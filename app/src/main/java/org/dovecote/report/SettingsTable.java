package org.dovecote.report;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.prose.DesignText;
import org.dovecote.results.StudySetting;
import org.dovecote.table.RunCensus;
import org.dovecote.table.TextTable;

/** A report's table of every setting, with a column of values for each study. */
final class SettingsTable {
  private SettingsTable() {}

  static TextTable of(Map<String, RunCensus> studies) {
    return new TextTable(
        "The settings and their values.",
        Stream.concat(
                Stream.of("Setting"),
                studies.keySet().stream().map(name -> name.isEmpty() ? "Values" : name))
            .toList(),
        studies.values().stream()
            .flatMap(census -> census.settings().stream())
            .map(StudySetting::label)
            .distinct()
            .map(
                label ->
                    Stream.concat(
                            Stream.of(label),
                            studies.values().stream().map(census -> values(census, label)))
                        .toList())
            .toList(),
        false);
  }

  private static String values(RunCensus census, String label) {
    return census.settings().stream()
        .filter(setting -> setting.label().equals(label))
        .map(
            setting ->
                DesignText.values(census.info(), setting) + MethodsText.where(census, setting))
        .collect(Collectors.collectingAndThen(joining("; "), text -> text.isEmpty() ? "–" : text));
  }
}
