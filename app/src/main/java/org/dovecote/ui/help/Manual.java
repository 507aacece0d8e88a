package org.dovecote.ui.help;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.dovecote.files.BundledResources;

/**
 * The pages of docs/, as they ship in the program. A topic is a page's file name and perhaps an
 * anchor.
 */
final class Manual {
  /** In the order of the contents. */
  static final List<String> PAGES =
      List.of(
          "guide.md",
          "how-it-works.md",
          "wizard.md",
          "games.md",
          "results.md",
          "reports.md",
          "comparing.md",
          "your-studies.md",
          "charts.md",
          "intervals.md",
          "your-files.md",
          "netlogo.md",
          "search.md",
          "large-studies.md",
          "glossary.md",
          "model.md",
          "replication.md",
          "files.md",
          "designs.md",
          "command-line.md",
          "plugins.md",
          "install.md",
          "performance.md",
          "development.md");

  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Pattern HEADING = Pattern.compile("<h(\\d) id=\"([^\"]*)\">(.*?)</h\\d>");
  private static final Pattern LINK = Pattern.compile("(?s)<a href=\"([^\"#]*)[^\"]*\">(.*?)</a>");

  private final Map<String, String> html = new LinkedHashMap<>();

  /** A page, or a part of one under its heading. */
  record Section(String topic, String heading, String text) {}

  /** Not for the event thread. */
  Manual() {
    Parser parser = Parser.builder().extensions(EXTENSIONS).build();
    HtmlRenderer renderer = HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true).build();
    PAGES.forEach(
        page ->
            html.put(
                page,
                withoutOutsideLinks(
                    renderer.render(
                        parser.parse(BundledResources.text(Manual.class, "manual/" + page))))));
  }

  /**
   * Turns links that leave the manual into plain text: the source tree is not shipped, and Dovecote
   * never uses the internet.
   */
  private static String withoutOutsideLinks(String page) {
    return LINK.matcher(page)
        .replaceAll(
            link ->
                Matcher.quoteReplacement(
                    link.group(1).isEmpty() || PAGES.contains(link.group(1))
                        ? link.group()
                        : link.group(2)));
  }

  static URL resource(String name) {
    return requireNonNull(Manual.class.getResource("manual/" + name), name);
  }

  static String pageOf(String topic) {
    return topic.replaceFirst("#.*", "");
  }

  /** With anchors of the kind that Swing can scroll to. */
  String html(String page) {
    return HEADING
        .matcher(requireNonNull(html.get(page)))
        .replaceAll("<h$1><a name=\"$2\">$3</a></h$1>");
  }

  List<Section> contents() {
    return PAGES.stream()
        .map(page -> new Section(page, sections(page).get(0).heading(), ""))
        .toList();
  }

  List<Section> sections(String page) {
    String all = requireNonNull(html.get(page));
    List<MatchResult> headings = HEADING.matcher(all).results().toList();
    return IntStream.range(0, headings.size())
        .mapToObj(
            index ->
                new Section(
                    page + "#" + headings.get(index).group(2),
                    plain(headings.get(index).group(3)),
                    plain(
                        all.substring(
                            headings.get(index).start(),
                            index + 1 < headings.size()
                                ? headings.get(index + 1).start()
                                : all.length()))))
        .toList();
  }

  private static String plain(String markup) {
    return StringEscapeUtils.unescapeHtml4(markup.replaceAll("<[^>]*>", ""));
  }

  /** The sections that hold every word, those with one in their heading first. */
  List<Section> search(String typed) {
    List<String> words =
        Pattern.compile("\\s+").splitAsStream(typed.strip().toLowerCase(Locale.ROOT)).toList();
    return PAGES.stream()
        .flatMap(page -> sections(page).stream())
        .filter(
            section -> words.stream().allMatch(section.text().toLowerCase(Locale.ROOT)::contains))
        .sorted(
            Comparator.comparing(
                section ->
                    words.stream().noneMatch(section.heading().toLowerCase(Locale.ROOT)::contains)))
        .map(this::withItsPage)
        .toList();
  }

  private Section withItsPage(Section section) {
    String page = sections(pageOf(section.topic())).get(0).heading();
    return page.equals(section.heading())
        ? section
        : new Section(section.topic(), page + ": " + section.heading(), section.text());
  }
}
