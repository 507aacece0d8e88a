package org.dovecote.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JEditorPane;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import org.apache.commons.lang3.StringUtils;
import org.assertj.swing.edt.GuiActionRunner;
import org.dovecote.testing.Await;
import org.dovecote.testing.Shell;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.Test;

class HelpTest extends WindowTest {
  private final Manual manual = new Manual();

  @Test
  void everyPageOfTheDocsShipsAndEveryLinkAndPictureIsThere() {
    assertThat(Manual.PAGES)
        .containsExactlyInAnyOrder(
            new File("../docs").list((parent, name) -> name.endsWith(".md")));
    for (String page : Manual.PAGES) {
      found("href=\"([^\"]*)\"", page)
          .forEach(
              link ->
                  assertThat(topics())
                      .as("a link in " + page)
                      .contains(link.startsWith("#") ? page + link : link));
      found("src=\"([^\"]*)\"", page)
          .forEach(picture -> assertThat(Manual.resource(picture)).isNotNull());
    }
    assertThat(found("src=\"([^\"]*)\"", "how-it-works.md")).hasSize(5);
  }

  private List<String> found(String pattern, String page) {
    return Pattern.compile(pattern)
        .matcher(manual.html(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private List<String> topics() {
    return Stream.concat(
            Manual.PAGES.stream(),
            Manual.PAGES.stream()
                .flatMap(page -> manual.sections(page).stream())
                .map(Manual.Section::topic))
        .toList();
  }

  private void f1Opens(String topic) {
    assertThat(topics()).contains(topic);
    JMenuItem item = user.robot.finder().findByName("menu.help", JMenuItem.class, false);
    assertThat(item.getAccelerator()).isEqualTo(KeyStroke.getKeyStroke("F1"));
    user.menu("menu.help");
    shows(topic);
  }

  private void shows(String topic) {
    JEditorPane text = user.find("manual", JEditorPane.class);
    Await.until(
        "the manual is at " + topic,
        () ->
            topic.equals(
                GuiActionRunner.execute(
                    () -> text.getAccessibleContext().getAccessibleDescription())));
  }

  @Test
  void f1OpensThePageOfThePresentScreenAndTheManualCanBeSearched() {
    user.launch(false);
    f1Opens("guide.md");
    user.showTab(0);
    user.beginSmallExperiment("1");
    f1Opens("wizard.md#vary");
    JEditorPane text = user.find("manual", JEditorPane.class);
    Await.until(
        "it has scrolled to the step", () -> GuiActionRunner.execute(text::getVisibleRect).y > 0);
    user.showTab(2);
    user.click("run");
    user.reads("status", "Finished");
    f1Opens("results.md#the-charts");
    user.showTab(2);
    user.select("tables", "Summary");
    f1Opens("results.md#the-tables");
    user.type("help.search", "slurm submit");
    user.select("help.contents", "Slurm");
    shows("large-studies.md#slurm");
    user.click("help.back");
    shows("results.md#the-tables");
    user.showTab(0);
    f1Opens("your-studies.md");
    assertThat(user.tabs()).containsOnlyOnce("Help");
  }

  @Test
  void f1OnAComparisonLeadsWithTheWindow() {
    shell.ok("run " + Shell.SMALL + " --out @a.dovecote");
    shell.ok("run " + Shell.SMALL + " --seed 2 --out @b.dovecote");
    user.launch(false);
    user.drop(folder.resolve("a.dovecote"));
    user.click("study-menu");
    user.click("compare");
    user.chooseFile(folder.resolve("b.dovecote"));
    user.reads("differences", "the seed");
    f1Opens("comparing.md");
    assertThat(StringUtils.substringBefore(manual.html("comparing.md"), "<pre"))
        .contains("Compare with");
    assertThat(StringUtils.substringBefore(manual.html("your-files.md"), "<pre"))
        .contains("Open a file");
  }
}
