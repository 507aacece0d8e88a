package org.dovecote.study;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dovecote.design.Precision;
import org.dovecote.design.RoundRule;
import org.dovecote.design.Search;
import org.dovecote.design.Sharpening;
import org.dovecote.results.History;
import org.dovecote.results.Stage;
import org.dovecote.results.StudyInfo;
import org.jspecify.annotations.Nullable;

/**
 * A study's history in its file. Entries are only ever appended. Each run names the stage that made
 * it, and each added combination the rules that chose it, so what an entry came to is counted from
 * the runs and can never disagree with them.
 */
final class HistoryTable {
  /** The entry ids assumed for runs and combinations made before the study kept a history. */
  private static final long EARLIER_STAGE = 0;

  private static final long EARLIER_RULES = -1;

  /** That of every rule before studies kept a history. */
  private static final int EARLIER_REVISION = 1;

  private final Database database;
  private final StudyInfo info;
  private final Map<Long, Stage> stages = new HashMap<>();

  /** The component names of this record and of {@link StoredRules} are part of the file format. */
  record StoredStage(
      String release,
      int revision,
      String program,
      String modelHash,
      int round,
      int repetitions,
      @JsonSetter(nulls = Nulls.SET) StoredInfo.@Nullable StoredPrecision precision,
      boolean recorded) {
    static StoredStage of(Stage stage) {
      Precision precision = stage.precision();
      return new StoredStage(
          stage.release(),
          stage.revision(),
          stage.program(),
          stage.modelHash(),
          stage.round(),
          stage.repetitions(),
          precision == null ? null : StoredInfo.StoredPrecision.of(precision),
          stage.recorded());
    }

    Stage restore() {
      return new Stage(
          release,
          revision,
          program,
          modelHash,
          round,
          repetitions,
          precision == null ? null : precision.restore(),
          recorded);
    }
  }

  record StoredRules(
      List<StoredInfo.StoredSharpening> sharpenings,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<StoredSearch> searches,
      int revision) {
    static StoredRules of(List<RoundRule> rules, int revision) {
      return new StoredRules(
          only(Sharpening.class, rules).map(StoredInfo.StoredSharpening::of).toList(),
          only(Search.class, rules).map(StoredSearch::of).toList(),
          revision);
    }

    private static <R> Stream<R> only(Class<R> kind, List<RoundRule> rules) {
      return rules.stream().filter(kind::isInstance).map(kind::cast);
    }

    List<RoundRule> restore() {
      return Stream.<RoundRule>concat(
              sharpenings.stream().map(StoredInfo.StoredSharpening::restore),
              searches.stream().map(StoredSearch::restore))
          .toList();
    }
  }

  private record Reference(@Nullable Long entry, @Nullable Long revision) {}

  private record Added(long entry, int round, long combinations) {}

  HistoryTable(Database database, StudyInfo info) {
    this.database = database;
    this.info = info;
  }

  /** Starts the history of a study that had none, from what is known of its earlier runs. */
  static void begin(Database database, Stage stage, List<RoundRule> rules)
      throws SQLException, IOException {
    database.update(
        "INSERT INTO history VALUES (?, 'rules', ?), (?, 'stage', ?)",
        EARLIER_RULES,
        StoredJson.write(StoredRules.of(rules, EARLIER_REVISION)),
        EARLIER_STAGE,
        StoredJson.write(StoredStage.of(stage)));
  }

  /** Returns the entry's id. A study that is merely resumed goes on with the entry that it has. */
  static long append(Database database, Stage stage) throws SQLException, IOException {
    return append(database, "stage", StoredJson.write(StoredStage.of(stage)));
  }

  static long append(Database database, RoundRule rule) throws SQLException, IOException {
    return append(
        database, "rules", StoredJson.write(StoredRules.of(List.of(rule), rule.revision())));
  }

  private static long append(Database database, String kind, String entry) throws SQLException {
    String same = "FROM history WHERE kind = ?1 AND entry = ?2";
    database.update(
        "INSERT INTO history SELECT NULL, ?1, ?2 WHERE NOT EXISTS (SELECT 1 " + same + ")",
        kind,
        entry);
    return database.number("SELECT id " + same, kind, entry);
  }

  /** SQL for a run's stage and revision, whichever of them this file's format has. */
  static String runColumns(int format) {
    return (format > 2 ? "stage" : "NULL") + (format > 1 ? ", revision" : ", NULL");
  }

  /** Format 2 kept nothing of a run's stage but the revision. */
  Stage stage(@Nullable Long entry, @Nullable Long revision) throws SQLException, IOException {
    long id = Objects.requireNonNullElse(entry, EARLIER_STAGE);
    Stage stage = stages.get(id);
    if (stage == null) {
      stage =
          keepsHistory()
              ? StoredJson.read(entry(id), StoredStage.class, StoredStage::restore)
              : EarlierFormats.stage(database, info);
      stages.put(id, stage);
    }
    return revision == null ? stage : stage.withRevision(revision.intValue());
  }

  History read() throws SQLException, IOException {
    int format = database.format();
    Set<Stage> used = new LinkedHashSet<>();
    for (Reference reference :
        database.query(
            "SELECT DISTINCT "
                + runColumns(format)
                + " FROM runs"
                + (format > 1 ? " LEFT JOIN run_details ON run = id" : "")
                + " ORDER BY 1, 2",
            row -> new Reference(Database.optional(row, 1), Database.optional(row, 2)))) {
      used.add(stage(reference.entry(), reference.revision()));
    }
    return new History(List.copyOf(used), info.method().added() == 0 ? List.of() : additions());
  }

  private List<History.Addition> additions() throws SQLException, IOException {
    List<History.Addition> additions = new ArrayList<>();
    for (Added added :
        database.query(
            "SELECT coalesce("
                + (keepsHistory() ? "entry" : "NULL")
                + ", ?), round, count(*) FROM added_points WHERE position < ? AND EXISTS (SELECT 1"
                + " FROM runs WHERE runs.position = added_points.position) GROUP BY 1, 2 ORDER BY"
                + " 1, 2",
            row -> new Added(row.getLong(1), row.getInt(2), row.getLong(3)),
            EARLIER_RULES,
            info.combinations())) {
      StoredRules rules =
          keepsHistory()
              ? StoredJson.read(entry(added.entry()), StoredRules.class, same -> same)
              : StoredRules.of(EarlierFormats.roundRules(database), EARLIER_REVISION);
      additions.add(
          new History.Addition(
              rules.restore(), rules.revision(), added.round(), added.combinations()));
    }
    return additions;
  }

  private boolean keepsHistory() throws SQLException {
    return database.format() > 2;
  }

  private String entry(long id) throws SQLException, IOException {
    return database
        .query("SELECT entry FROM history WHERE id = ?", row -> row.getString(1), id)
        .stream()
        .findFirst()
        .orElseThrow(() -> new IOException("The history lacks entry " + id));
  }
}
