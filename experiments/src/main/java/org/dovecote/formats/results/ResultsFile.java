package org.dovecote.formats.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dovecote.files.FileChecks;
import org.dovecote.files.Sha256;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;

/** The results of one experiment, in one file or in several. */
public final class ResultsFile {
  private static final int MAX_FILES = 10_000;

  final RecordSource records;
  final boolean semicolons;

  /** What was passed over in opening them. */
  final List<String> notices = new ArrayList<>();

  private final List<SingleFile> files = new ArrayList<>();
  private final List<Path> read = new ArrayList<>();

  private ResultsFile(List<Path> paths) {
    Map<String, RecordSource> parts = new LinkedHashMap<>();
    for (Path path : paths) {
      SingleFile file = SingleFile.open(path);
      Optional<Path> map = RepastParameters.beside(path);
      boolean twin =
          paths.stream()
                  .filter(other -> FileChecks.name(other).equals(FileChecks.name(path)))
                  .count()
              > 1;
      String name =
          (twin ? FileChecks.name(FileChecks.folder(path)) + "/" : "") + FileChecks.name(path);
      parts.put(
          parts.containsKey(name) ? name + " (" + (parts.size() + 1) + ")" : name,
          map.<RecordSource>map(found -> new RepastParameters(file.records, found))
              .orElse(file.records));
      files.add(file);
      read.add(path);
      map.ifPresent(read::add);
      file.titleNotice()
          .forEach(notice -> notices.add((paths.size() > 1 ? name + ": " : "") + notice));
    }
    records = parts.size() == 1 ? parts.values().iterator().next() : new SeveralFiles(parts);
    semicolons = files.stream().allMatch(file -> file.source.semicolons());
  }

  public static ResultsFile open(Path file) {
    return open(List.of(file));
  }

  public static ResultsFile open(List<Path> files) {
    if (files.size() > MAX_FILES) {
      throw new InputException(
          "That is more than the limit of "
              + Numbers.count(MAX_FILES, "file")
              + "; join some of them first.");
    }
    files.forEach(FileChecks::requireReadable);
    return new ResultsFile(
        files.stream()
            .map(file -> RepastParameters.resultsOf(file.normalize()))
            .distinct()
            .toList());
  }

  /** Every file that is read, including any file of settings found beside a results file. */
  public List<Path> paths() {
    return List.copyOf(read);
  }

  /** The first file's name, and how many more there are. */
  public String fileNames() {
    return FileChecks.name(files.get(0).path())
        + (files.size() == 1 ? "" : " and " + Numbers.count(files.size() - 1L, "other file"));
  }

  /** A hash of the contents, whatever the files' names and order. */
  public String origin() {
    List<String> hashes = read.stream().map(Sha256::of).sorted().toList();
    return hashes.size() == 1 ? hashes.get(0) : Sha256.hex(String.join("", hashes));
  }

  public List<String> columns() {
    return records.columns();
  }

  /** The column that names each row's file, or -1 if there is one file. */
  int fileColumn() {
    return files.size() == 1 ? -1 : columns().size() - 1;
  }

  /** Whether the format leaves the role of some column open. */
  public boolean needsConfirming() {
    return records.roles().size() < columns().size();
  }

  /** The experiment's name, or else the first file's. */
  public String name() {
    return files.get(0).name();
  }
}
