package org.dovecote.merge;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.study.Fingerprint;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.Shard;

/** Lets several machines share the missing runs of a study that has been begun. */
public final class StudyParts {
  private StudyParts() {}

  /** A copy that is to gain only its share; one that is there already goes on where it ends. */
  public static StudyWriter open(Study whole, Shard shard, Path file) {
    if (!Files.exists(file)) {
      whole.copyTo(file);
    }
    Study part = Study.open(file);
    boolean sameShard =
        Shard.of(part).equals(shard)
            || (Shard.of(part).count() == 1 && part.status().equals(whole.status()));
    if (FileChecks.same(whole.file(), file)
        || !sameShard
        || !Fingerprint.of(whole).equals(Fingerprint.of(part))) {
      throw new InputException(
          file + " already holds another design or part; choose another name.");
    }
    StudyWriter writer = StudyWriter.open(file);
    writer.markShard(shard.text());
    return writer;
  }

  /** Whether every round of the part is also one of the whole study's. */
  static boolean hasRoundsOf(Study whole, Study part) {
    return startsWith(whole.addedCombinations(), part.addedCombinations())
        && startsWith(whole.allotments(), part.allotments());
  }

  private static boolean startsWith(List<?> all, List<?> first) {
    return all.size() >= first.size() && all.subList(0, first.size()).equals(first);
  }
}
