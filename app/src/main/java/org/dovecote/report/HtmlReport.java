package org.dovecote.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import org.dovecote.files.BundledResources;
import org.dovecote.table.TextTable;

/** Writes a report as one web page. It has no scripts and refers to nothing outside itself. */
final class HtmlReport {
  private final StringBuilder page = new StringBuilder();

  private HtmlReport() {}

  static void write(String title, List<Block> blocks, OutputStream out) throws IOException {
    HtmlReport report = new HtmlReport();
    report.begin(title);
    blocks.forEach(report::add);
    out.write(report.page.append("</body>\n</html>\n").toString().getBytes(UTF_8));
  }

  private void begin(String title) {
    page.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        """);
    element("title", title);
    page.append("<style>\n")
        .append(BundledResources.text(HtmlReport.class, "report.css"))
        .append("</style>\n</head>\n<body>\n");
    element("h1", title);
  }

  private void add(Block block) {
    if (block instanceof Block.Heading heading) {
      element("h" + (heading.level() + 1), heading.text());
    } else if (block instanceof Block.Paragraph paragraph) {
      element("p", paragraph.text());
    } else if (block instanceof Block.Caution caution) {
      element("aside", caution.text());
    } else if (block instanceof Block.Reference reference) {
      element("p", reference.text());
    } else if (block instanceof Block.Picture picture) {
      picture(picture);
    } else if (block instanceof Block.Tabular tabular) {
      table(tabular.number(), tabular.table());
    }
  }

  private void picture(Block.Picture picture) {
    page.append("<figure><img alt=\"Figure ")
        .append(picture.number())
        .append("\" src=\"data:image/svg+xml;base64,")
        .append(Base64.getEncoder().encodeToString(picture.file()))
        .append("\">\n");
    element("figcaption", "Figure " + picture.number() + ". " + picture.caption());
    page.append("</figure>\n");
  }

  private void table(int number, TextTable table) {
    page.append("<figure>");
    element("figcaption", "Table " + number + ". " + table.caption());
    page.append("<div class=\"")
        .append(table.numeric() ? "numbers" : "words")
        .append("\"><table>\n<thead><tr>");
    table.header().forEach(name -> element("th", name));
    page.append("</tr></thead>\n");
    for (List<String> row : table.rows()) {
      page.append("<tr>");
      row.forEach(cell -> element("td", cell));
      page.append("</tr>\n");
    }
    page.append("</table></div></figure>\n");
  }

  private void element(String tag, String text) {
    page.append('<')
        .append(tag)
        .append('>')
        .append(StringEscapeUtils.escapeHtml4(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }
}
