package org.dovecote.ui.export;

import static java.util.stream.Collectors.joining;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.commons.text.translate.NumericEntityEscaper;
import org.dovecote.table.CellText;
import org.jspecify.annotations.Nullable;

/** Cells on the clipboard: as text with tabs, and as the HTML from which Word makes a table. */
public record CopiedTable(List<String> header, List<List<@Nullable Object>> rows, char decimalMark)
    implements Transferable {
  @Override
  public DataFlavor[] getTransferDataFlavors() {
    return new DataFlavor[] {DataFlavor.allHtmlFlavor, DataFlavor.stringFlavor};
  }

  @Override
  public boolean isDataFlavorSupported(DataFlavor flavor) {
    return List.of(getTransferDataFlavors()).contains(flavor);
  }

  @Override
  public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException {
    if (!isDataFlavorSupported(flavor)) {
      throw new UnsupportedFlavorException(flavor);
    }
    return flavor.equals(DataFlavor.stringFlavor) ? text() : html();
  }

  private Stream<List<? extends @Nullable Object>> lines() {
    return Stream.concat(Stream.of(header).filter(names -> !names.isEmpty()), rows.stream());
  }

  private String text() {
    return lines()
        .map(
            line ->
                line.stream()
                    .map(cell -> CellText.forSpreadsheet(cell, decimalMark))
                    .collect(joining("\t", "", "\n")))
        .collect(joining());
  }

  private String html() {
    return "<html xmlns:x=\"urn:schemas-microsoft-com:office:excel\"><body><table border=\"1\""
        + " cellpadding=\"3\" style=\"border-collapse:collapse\">"
        + (header.isEmpty()
            ? ""
            : header.stream()
                .map(name -> "<th>" + escaped(name) + "</th>")
                .collect(joining("", "<tr>", "</tr>")))
        + rows.stream()
            .map(row -> row.stream().map(this::cell).collect(joining("", "<tr>", "</tr>")))
            .collect(joining())
        + "</table></body></html>";
  }

  /**
   * A document gets the digits that the window shows; the attributes give spreadsheets the rest.
   */
  private String cell(@Nullable Object cell) {
    if (!CellText.isNumber(cell)) {
      return "<td>" + escaped(cell) + "</td>";
    }
    String exact = CellText.forSpreadsheet(cell, '.');
    return "<td align=\"right\" x:num=\""
        + exact
        + "\" sdval=\""
        + exact
        + "\">"
        + CellText.rounded(cell).replace('.', decimalMark)
        + "</td>";
  }

  /** In ASCII alone, as programs differ on the clipboard's encoding. */
  private String escaped(@Nullable Object cell) {
    return NumericEntityEscaper.above(0x7e)
        .translate(StringEscapeUtils.escapeHtml4(CellText.forSpreadsheet(cell, decimalMark)));
  }
}
