package org.dovecote.ui.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.dovecote.library.LibraryEntry;
import org.dovecote.library.StudyBin;
import org.dovecote.library.StudyLibrary;
import org.dovecote.study.Study;
import org.dovecote.testing.Await;
import org.dovecote.testing.Shell;
import org.dovecote.testing.WindowTest;
import org.dovecote.ui.widgets.Thumbnail;
import org.junit.jupiter.api.Test;

class LibraryTest extends WindowTest {
  private void runSmall() {
    user.showTab(0);
    user.beginSmallExperiment("1");
    user.click("run");
    user.reads("status", "Finished: 45 runs");
  }

  private void more(String study, String action) {
    user.click("more." + study);
    user.click(action);
  }

  @Test
  void studiesAreNamedListedRenamedAnnotatedCopiedAndFound() {
    user.launch(false);
    runSmall();
    runSmall();
    assertThat(user.tabs())
        .containsExactly("Home", "Cooperation by T, S and q", "Cooperation by T, S and q (2)");
    user.showTab(0);
    assertThat(user.reads("state.cooperation-by-t-s-and-q-2", "Finished, 45 runs"))
        .contains(" kB", "own folder");
    user.find("picture.cooperation-by-t-s-and-q-2", Thumbnail.class);

    more("cooperation-by-t-s-and-q-2", "rename");
    user.type("study.name", " ");
    user.answer("Rename");
    user.reads("message", "A name needs");
    user.answer("OK");
    user.type("study.name", "<html>Pilot");
    user.answer("Rename");
    Await.until("the tab follows", () -> user.tabs().get(2).equals("\u200b<html>Pilot"));
    more("html-pilot", "notes");
    user.type("study.notes", "Shown at the\nMonday seminar");
    user.answer("Save");
    user.reads("notes.html-pilot", "Shown at the Monday seminar");
    more("html-pilot", "duplicate");
    user.reads("notes.html-pilot-copy", "Monday");

    user.type("library.search", "seminar COPY");
    Await.until(
        "only the copy is left",
        () -> user.sees("open.html-pilot-copy") && !user.sees("open.html-pilot"));
    user.type("library.search", "lattice");
    user.reads("library.none", "No study");
  }

  @Test
  void drawingAPictureWritesNothingAndOneThatWasShownIsKeptByTheTimeOfQuitting() {
    user.launch(false);
    runSmall();
    StudyPictures pictures = new StudyPictures(user.folders());
    LibraryEntry entry = new StudyLibrary(user.folders(), List.of()).entries().get(0);
    assertThat(pictures.of(entry, new StudyLibrary(user.folders(), List.of()))).isPresent();
    Path thumbnails = user.folders().data().resolve("thumbnails");
    assertThat(thumbnails).doesNotExist();

    user.showTab(0);
    user.find("picture.cooperation-by-t-s-and-q", Thumbnail.class);
    user.quit();
    assertThat(thumbnails.toFile().list()).singleElement().asString().endsWith(".png");
  }

  @Test
  void movingNamesTheTabAndTheEntryAndDeletingCanBeUndone() {
    user.launch(true);
    runSmall();
    Path file = user.moveStudy("Thesis chapter 2.dovecote");
    user.reads("heading", "Thesis chapter 2");
    assertThat(user.tabs()).containsExactly("Home", "Thesis chapter 2");

    user.showTab(0);
    more("thesis-chapter-2", "delete");
    user.reads("announcement", "Deleted “Thesis chapter 2”");
    assertThat(file).doesNotExist();
    assertThat(user.tabs()).containsExactly("Home");
    user.click("announcement.undo");
    user.reads("state.thesis-chapter-2", "Finished");

    more("thesis-chapter-2", "delete");
    user.reads("announcement", "Deleted");
    user.quit();
    user.launch(true);
    user.click("library.bin");
    user.answer("Bring it back");
    user.reads("state.thesis-chapter-2", "in the folder " + folder.getFileName());
    more("thesis-chapter-2", "forget");
    Await.until("it is off the list", () -> !user.sees("open.thesis-chapter-2"));
    assertThat(Study.open(file).status().runs()).isEqualTo(45);
  }

  @Test
  void oneFileOpenedTwiceIsOneStudy() throws IOException {
    Path csv =
        Files.writeString(
            folder.resolve("tidy.csv"),
            "run,a,b,score\n1,1,5,0.11\n2,1,5,0.52\n3,2,5,0.33\n4,2,5,0.47\n");
    user.launch(false);
    user.drop(csv);
    user.answer("Import");
    user.picture("chart");
    user.drop(Files.copy(csv, folder.resolve("tidy (1).csv")));
    user.reads("announcement", "was imported before");
    assertThat(user.tabs()).containsExactly("Home", "tidy");
    assertThat(onlyStudy()).exists();
  }

  @Test
  void aStudyThatIsSavedOverGoesToTheBinAndNotesAreNotDroppedUnasked() {
    shell.ok("run " + Shell.SMALL + " --out @old.dovecote");
    user.launch(false);
    user.drop(folder.resolve("old.dovecote"));
    user.click("study-menu");
    user.click("notes");
    user.type("study.notes", "Precious");
    user.answer("Cancel");
    user.reads("message", "Keep what you typed?");
    user.answer("Save");
    runSmall();
    user.click("study-menu");
    user.click("move-study");
    user.chooseFile(folder.resolve("old.dovecote"));
    user.answer("Replace");
    user.reads("announcement", "Moved");
    assertThat(user.tabs()).containsExactly("Home", "old");
    StudyBin bin = new StudyBin(user.folders());
    assertThat(Study.open(bin.restore(bin.items().get(0))).metadata().notes())
        .isEqualTo("Precious");
  }

  @Test
  void aCopyThatIsHandedOverLeavesTheStudyOnHome() throws IOException {
    user.launch(false);
    runSmall();
    user.click("study-menu");
    user.click("send-copy");
    Path copy = folder.resolve("for Ana.dovecote");
    user.chooseFile(copy);
    user.reads("announcement", "The study stays where it is. Its copy is " + copy);
    assertThat(Study.open(copy).status().runs()).isEqualTo(45);
    Files.delete(copy);
    user.showTab(0);
    user.reads("state.cooperation-by-t-s-and-q", "Finished, 45 runs");
  }

  @Test
  void renamingKeepsTheTimeAtWhichAStudyWasFinished() throws IOException {
    shell.ok(
        "import "
            + Files.writeString(
                folder.resolve("t.csv"), "a,repetition,score\n1,1,0.5\n1,2,0.6\n2,1,0.7\n2,2,0.9\n")
            + " --out @old.dovecote");
    Files.setLastModifiedTime(
        folder.resolve("old.dovecote"), FileTime.from(Instant.parse("2021-06-15T12:00:00Z")));
    user.launch(false);
    user.drop(folder.resolve("old.dovecote"));
    user.click("study-menu");
    user.click("rename");
    user.type("study.name", "Renamed");
    user.answer("Rename");
    user.reads("heading", "Renamed");
    user.showTab(0);
    user.reads("state.renamed", "Jun 2021");
  }
}
