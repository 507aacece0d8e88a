package org.dovecote.study;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.dovecote.design.Design;
import org.dovecote.design.Sampling;
import org.dovecote.design.Search;
import org.dovecote.design.ValueSet;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.model.games.Game;
import org.dovecote.model.games.GamesModel;
import org.dovecote.plan.Plan;
import org.dovecote.results.Notice;
import org.dovecote.results.Source;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;

/** Fits a study's runs into a larger design. Seeds follow from settings, so old runs stay right. */
final class StudyExtension {
  private StudyExtension() {}

  /** Restates a design with the study's defaults and network names, without changing its runs. */
  static Design alignedWith(Study study, Design design) {
    Map<String, Value> defaults = new HashMap<>(design.defaults());
    defaults.putAll(study.info().defaults());
    Map<String, ValueSet> settings = new LinkedHashMap<>(design.settings());
    for (Parameter parameter : design.parameters()) {
      if (!defaults
          .getOrDefault(parameter.id(), parameter.defaultValue())
          .equals(parameter.defaultValue())) {
        settings.putIfAbsent(parameter.id(), ValueSet.of(parameter.defaultValue()));
      }
    }
    StoredDesign stored = study.storedDesign();
    Map<String, String> names = stored.namesFor(design.networks());
    Set<String> taken = stored.networks().keySet();
    for (String path : design.networks().keySet()) {
      if (!names.containsKey(path) && taken.contains(FileChecks.withoutFolder(path))) {
        throw new InputException(
            path
                + " holds another network than the "
                + FileChecks.withoutFolder(path)
                + " that the study was run on; run it as a new experiment.");
      }
    }
    return design
        .edit()
        .defaults(defaults)
        .settings(settings)
        .mapFiles(path -> names.getOrDefault(path, path))
        .build();
  }

  /** Whether two descriptions have the same columns and combinations, whatever their wording. */
  static boolean sameShape(StudyInfo old, StudyInfo fresh) {
    Function<StudyInfo, List<Object>> shape =
        info ->
            List.of(
                info.gridCombinations(),
                info.seriesColumns(),
                info.settings().stream()
                    .map(
                        setting ->
                            List.of(
                                setting.id(),
                                setting.parameter().when(),
                                setting.onGrid().values()))
                    .toList());
    return shape.apply(old).equals(shape.apply(fresh));
  }

  static StudyInfo info(Study study, Plan larger) {
    StudyInfo old = study.info();
    StudyInfo fresh = StudyInfo.of(larger);
    Source.Simulated begun = old.model().orElseThrow();
    if (!larger.design().model().id().equals(begun.id())
        || larger.design().seed() != begun.seed()) {
      throw new InputException(
          "A study keeps its model and seed; to change them, make a new experiment.");
    }
    if (larger.design().model() instanceof GamesModel games
        && !study
            .inputs()
            .game()
            .map(Game::payoffsInWords)
            .equals(Optional.of(games.game().payoffsInWords()))) {
      throw new InputException(
          "A study keeps its game; to change the payoffs, make a new experiment.");
    }
    if (!keepsItsSearch(old, fresh)) {
      throw new InputException(
          "A search keeps its settings and its targets, and no other study becomes one; raise only"
              + " the budget, or make a new experiment.");
    }
    if (!ids(fresh.measures()).equals(ids(old.measures()))
        || !fresh.seriesColumns().equals(old.seriesColumns())
        || fresh.method().keepsNetworks() != old.method().keepsNetworks()) {
      throw new InputException(
          "A study keeps its measures; to change them, make a new experiment.");
    }
    if (!study.storedDesign().hasRoutineOf(larger.design())) {
      throw new InputException(
          "A study keeps its commands and its way of seeding; to change them, make a new"
              + " experiment.");
    }
    for (StudySetting setting : old.settings()) {
      if (Names.lookUp(setting.id(), larger.design().parameters(), Parameter::id).isEmpty()) {
        throw new InputException(
            "The model no longer has the setting "
                + setting.id()
                + ", which the study's runs used; go back to the plug-in that made them, or make a"
                + " new experiment.");
      }
    }
    if (fresh.repetitions() < old.repetitions()) {
      throw new InputException(
          "The study already has "
              + Numbers.count(old.repetitions(), "repetition")
              + " and none is ever dropped; ask for "
              + old.repetitions()
              + " or more.");
    }
    return new StudyInfo(
            fresh.name(),
            fresh.title(),
            old.source(),
            fresh.settings(),
            fresh.measures(),
            fresh.overTime(),
            fresh.combinations(),
            fresh.repetitions(),
            fresh.method(),
            old.notices())
        .withNotices(fresh.notices())
        .withNotices(gainedSettings(study, fresh));
  }

  /**
   * Notices for the settings that would have applied to the stored runs but that the study lacks:
   * the model must have gained them since.
   */
  private static List<Notice> gainedSettings(Study study, StudyInfo fresh) {
    long runs = study.status().runs();
    return fresh.settings().stream()
        .filter(setting -> runs > 0 && study.info().setting(setting.id()).isEmpty())
        .filter(
            setting ->
                setting.parameter().when().parameter().isEmpty()
                    || study.info().setting(setting.parameter().when().parameter()).stream()
                        .flatMap(deciding -> deciding.values().stream())
                        .anyMatch(setting.parameter().when()::holdsFor))
        .<Notice>map(
            setting ->
                new Notice.SettingGained(
                    setting.label(),
                    setting.parameter().display(setting.parameter().defaultValue()),
                    runs))
        .toList();
  }

  private static boolean keepsItsSearch(StudyInfo old, StudyInfo fresh) {
    Optional<Search> before = old.method().search();
    Optional<Search> after = fresh.method().search();
    if (before.isEmpty() || after.isEmpty()) {
      return before.equals(after);
    }
    return (after.equals(before) || after.get().continues(before.get()))
        && old.varied().stream()
            .map(StudySetting::values)
            .toList()
            .equals(fresh.varied().stream().map(StudySetting::values).toList())
        && old.method().condition().equals(fresh.method().condition());
  }

  private static List<String> ids(List<Measure> measures) {
    return measures.stream().map(Measure::id).toList();
  }

  /**
   * Refuses a plan that lacks a stored combination, and returns whether any has a new position in
   * it. It writes only a temporary table, for {@link #renumber}.
   */
  static boolean checkCombinations(Database database, StudyInfo old, Plan larger)
      throws SQLException {
    database.execute("DROP TABLE IF EXISTS temp.planned");
    database.execute("BEGIN");
    database.execute(
        "CREATE TEMP TABLE planned (position INTEGER PRIMARY KEY, settings TEXT NOT NULL)");
    for (int position = 0; position < larger.combinations(); position++) {
      database.update(
          "INSERT INTO planned VALUES (?, ?)",
          position,
          StoredCombination.key(larger.combination(position).changed()));
    }
    database.execute("COMMIT");
    database.execute("CREATE INDEX temp.planned_settings ON planned (settings)");
    if (old.method().added() > 0) {
      // Combinations from later rounds go after the new grid, in their old order, unless it has
      // them.
      database.update(
          "INSERT INTO planned SELECT ? + row_number() OVER (ORDER BY position) - 1, settings FROM"
              + " points JOIN added_points USING (position) WHERE settings NOT IN (SELECT settings"
              + " FROM planned)",
          larger.combinations());
    }
    if (database.number(
            "SELECT count(*) FROM points LEFT JOIN planned USING (position, settings) WHERE"
                + " planned.position IS NULL")
        == 0) {
      return false;
    }
    if (old.method().sampling() != null
        && old.method().sampling().method() == Sampling.Method.SENSITIVITY) {
      throw new InputException(
          "A study of which settings matter keeps its spans; to change them, make a new"
              + " experiment.");
    }
    long lost =
        database.number(
            "SELECT count(*) FROM points WHERE settings NOT IN (SELECT settings FROM planned)");
    if (lost > 0) {
      throw new InputException(
          "The change leaves out "
              + Numbers.count(lost, "combination")
              + " that the study has run; "
              + (old.method().search().isPresent() ? "" : "keep the old values beside the new, or ")
              + "make a new"
              + " experiment.");
    }
    return true;
  }

  static void renumber(Database database) throws SQLException {
    // By way of negative numbers, so that no two rows ever share a position.
    database.execute(
        "UPDATE runs SET position = -1 - (SELECT planned.position FROM points JOIN planned USING"
            + " (settings) WHERE points.position = runs.position)");
    database.execute(
        "UPDATE added_points SET position = -1 - (SELECT planned.position FROM points JOIN planned"
            + " USING (settings) WHERE points.position = added_points.position)");
    database.execute("UPDATE added_points SET position = -1 - position");
    database.execute(
        "UPDATE points SET position = -1 - (SELECT position FROM planned WHERE planned.settings ="
            + " points.settings)");
    database.execute("UPDATE runs SET position = -1 - position");
    database.execute("UPDATE points SET position = -1 - position");
  }

  /** The added combinations that still lie off a new grid, once all have their new positions. */
  static List<Map<String, Value>> added(Database database, StudyInfo grid) throws SQLException {
    database.update("DELETE FROM added_points WHERE position < ?", grid.combinations());
    return database.query(
        "SELECT position, settings FROM points JOIN added_points USING (position)",
        row -> StoredCombination.parse(row.getInt(1), row.getString(2), grid.settings()).values());
  }
}
