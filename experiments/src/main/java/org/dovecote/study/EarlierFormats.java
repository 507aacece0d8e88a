package org.dovecote.study;

import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dovecote.design.RoundRule;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Passage;
import org.dovecote.model.Value;
import org.dovecote.plugins.ModelFiles;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.results.Notice;
import org.dovecote.results.Source;
import org.dovecote.results.Stage;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;

/**
 * Reads a study of format 1 or 2 as if it were of today's. Those formats kept a few facts only as
 * fixed sentences, which are decoded here and nowhere else.
 */
final class EarlierFormats {
  private static final Pattern MIXED_REVISIONS =
      Pattern.compile(
          "Some runs were made with engine revision (-?\\d{1,9}) and others with revision"
              + " (-?\\d{1,9})\\.");

  private static final String AVERAGED_RECORDS =
      "The Dovecote that began this study stored the mean over the last steps as each run's last"
          + " record of cooperation, and as the one at a shock.";

  private static final Pattern PROGRAM_AND_HASH =
      Pattern.compile(
          ", run by (NetLogo[^,]*), whose major version is the engine revision\\. Its text's"
              + " SHA-256 begins with \\w{12}");

  private static final List<Model> BUNDLED = ModelRegistry.bundled().all();

  private EarlierFormats() {}

  static Notice notice(String sentence, Source source) {
    if (source instanceof Source.Imported) {
      return new Notice.Quoted(sentence, Notice.Subject.READING);
    }
    Matcher mixed = MIXED_REVISIONS.matcher(sentence);
    if (mixed.matches()) {
      return new Notice.MixedRevisions(
          Integer.parseInt(mixed.group(1)), Integer.parseInt(mixed.group(2)));
    }
    return sentence.equals(AVERAGED_RECORDS)
        ? new Notice.AveragedRecords()
        : new Notice.Quoted(sentence, Notice.Subject.RESULTS);
  }

  /**
   * The passages for an old study's description. An unchanged built-in model supplies its own; any
   * other description becomes a single passage.
   */
  static List<Passage> passages(String id, int revision, String description) {
    return BUNDLED.stream()
        .filter(model -> model.id().equals(id) && model.revision() == revision)
        .findFirst()
        .map(Model::passages)
        .orElseGet(
            () -> List.of(Passage.of(PROGRAM_AND_HASH.matcher(description).replaceFirst(""))));
  }

  static String program(String description) {
    Matcher found = PROGRAM_AND_HASH.matcher(description);
    return found.find() ? found.group(1) : "";
  }

  /** As much as can be told of runs that were made before their study kept a history. */
  static Stage stage(Database database, StudyInfo info) throws SQLException {
    return new Stage(
        info.source().release(),
        info.model().map(Source.Simulated::revision).orElse(0),
        info.model().map(Source.Simulated::program).orElse(""),
        ModelFiles.hash(StoredDesign.modelTexts(database)),
        0,
        info.repetitions(),
        info.method().precision(),
        false);
  }

  static List<RoundRule> roundRules(Database database) throws SQLException, IOException {
    return StoredJson.read(
        database.property("info"), StoredInfo.class, stored -> stored.method().roundRules());
  }

  /** Mends what format 1 said wrongly of a study. */
  static StudyInfo correct(Database database, StudyInfo stored) throws SQLException {
    StudyInfo info = withUsedValues(database, stored);
    return averagedItsRecords(info)
        ? info.withNotices(List.of(new Notice.AveragedRecords()))
        : info;
  }

  /**
   * Drops the values that format 1 listed although no combination had them. Which those are is
   * known only once every combination is stored.
   */
  static StudyInfo withUsedValues(Database database, StudyInfo info) throws SQLException {
    if ((info.method().condition().isEmpty() && info.method().subExperiments() == 0)
        || database.number("SELECT count(*) FROM points") < info.combinations()) {
      return info;
    }
    Map<String, Set<Value>> used = new HashMap<>();
    database.query(
        "SELECT position, settings FROM points",
        row -> {
          StoredCombination.parse(row.getInt(1), row.getString(2), info.settings())
              .values()
              .forEach(
                  (id, value) -> used.computeIfAbsent(id, first -> new HashSet<>()).add(value));
          return true;
        });
    return info.withSettings(
        info.settings().stream()
            .map(
                setting ->
                    info.sampled(setting) || !used.containsKey(setting.id())
                        ? setting
                        : setting.restrictedTo(used.get(setting.id())))
            .toList());
  }

  /** A fault of the one model that was built in when format 1 was written. */
  private static boolean averagedItsRecords(StudyInfo info) {
    return info.model().filter(model -> model.id().equals("trust")).isPresent()
        && info.overTime().stream()
            .map(Measure::id)
            .anyMatch(List.of("cooperation", "cooperation_gain")::contains)
        && info.setting("window").stream()
            .flatMap(window -> window.values().stream())
            .anyMatch(steps -> steps.asDouble() > 1);
  }
}
