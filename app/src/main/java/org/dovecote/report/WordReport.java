package org.dovecote.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlException;
import org.dovecote.files.BundledResources;
import org.dovecote.table.TextTable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSimpleField;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTrPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STJc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/**
 * Writes a report as a Word document. All of its looks are in styles, so it takes on those of a
 * manuscript that it is pasted into.
 */
final class WordReport {
  /** Lengths are in twentieths of a point. */
  private static final int A4_WIDTH = 11_906;

  private static final int A4_HEIGHT = 16_838;
  private static final int MARGIN = 1417;

  /** Leaves room on its page for a caption. */
  private static final double MAX_PICTURE_POINTS = 480;

  /** A table of up to so many rows is not broken across pages. */
  private static final int SHORT_TABLE = 25;

  private final XWPFDocument document;

  private WordReport(XWPFDocument document) {
    this.document = document;
  }

  static void write(String title, List<Block> blocks, OutputStream out) throws IOException {
    try (XWPFDocument document = new XWPFDocument()) {
      document
          .createStyles()
          .setStyles(
              StylesDocument.Factory.parse(
                      BundledResources.text(WordReport.class, "word-styles.xml"))
                  .getStyles());
      document.getProperties().getCoreProperties().setTitle(printable(title));
      document
          .getProperties()
          .getCoreProperties()
          .setCreator("Dovecote " + BundledResources.VERSION);
      WordReport report = new WordReport(document);
      report.paragraph("Title", title);
      for (Block block : blocks) {
        report.add(block);
      }
      report.layOutPages();
      document.write(out);
    } catch (XmlException | InvalidFormatException e) {
      throw new IllegalStateException(e);
    }
  }

  private void add(Block block) throws IOException, InvalidFormatException {
    if (block instanceof Block.Heading heading) {
      paragraph("Heading" + heading.level(), heading.text());
    } else if (block instanceof Block.Paragraph paragraph) {
      paragraph("Normal", paragraph.text());
    } else if (block instanceof Block.Caution caution) {
      paragraph("BlockText", caution.text());
    } else if (block instanceof Block.Reference reference) {
      paragraph("Bibliography", reference.text());
    } else if (block instanceof Block.Picture picture) {
      picture(picture);
    } else if (block instanceof Block.Tabular tabular) {
      table(tabular.number(), tabular.table());
    }
  }

  private XWPFParagraph paragraph(String style, String text) {
    XWPFParagraph paragraph = document.createParagraph();
    paragraph.setStyle(style);
    paragraph.createRun().setText(prose(text));
    return paragraph;
  }

  /**
   * Word would end a line after a hyphen that is meant as a minus, or between a setting and its
   * value.
   */
  private static String prose(String text) {
    return printable(text).replaceAll("(?<=[ (])-(?=\\d)", "−").replace(" = ", "\u00a0=\u00a0");
  }

  /** XML cannot hold most control characters. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  /** Its number is a field, which Word renumbers and can refer to. */
  private XWPFParagraph caption(String kind, int number, String text) {
    XWPFParagraph caption = paragraph("Caption", kind + " ");
    field(caption, "SEQ " + kind + " \\* ARABIC", number);
    caption.createRun().setText(". " + prose(text));
    return caption;
  }

  private static void field(XWPFParagraph paragraph, String instruction, int value) {
    CTSimpleField field = paragraph.getCTP().addNewFldSimple();
    field.setInstr(instruction);
    field.addNewR().addNewT().setStringValue(Integer.toString(value));
  }

  private void picture(Block.Picture picture) throws IOException, InvalidFormatException {
    double scale = Math.min(1, MAX_PICTURE_POINTS / picture.height());
    XWPFRun run = paragraph("Figure", "").getRuns().get(0);
    run.addPicture(
        new ByteArrayInputStream(picture.file()),
        PictureType.PNG,
        "figure-" + picture.number() + ".png",
        Units.toEMU(scale * picture.width()),
        Units.toEMU(scale * picture.height()));
    run.getCTR()
        .getDrawingArray(0)
        .getInlineArray(0)
        .getDocPr()
        .setDescr(printable(picture.caption()));
    caption("Figure", picture.number(), picture.caption());
  }

  /**
   * Built from the schema's own types, as POI's rows take time that grows with the table's length.
   */
  private void table(int number, TextTable content) {
    caption("Table", number, content.caption()).setKeepNext(true);
    CTTbl table = document.getDocument().getBody().addNewTbl();
    CTTblPr properties = table.addNewTblPr();
    properties.addNewTblStyle().setVal("ReportTable");
    properties.addNewTblW().setType(STTblWidth.DXA);
    properties.getTblW().setW(A4_WIDTH - 2 * MARGIN);
    properties.addNewTblLayout().setType(STTblLayoutType.FIXED);
    CTTblGrid grid = table.addNewTblGrid();
    int[] widths = widths(content);
    Arrays.stream(widths).forEach(width -> grid.addNewGridCol().setW(width));
    row(table, widths, content.header(), "TableHeading", content.numeric(), true).addNewTblHeader();
    for (int index = 0; index < content.rows().size(); index++) {
      row(
          table,
          widths,
          content.rows().get(index),
          "TableText",
          content.numeric(),
          content.rows().size() <= SHORT_TABLE && index + 1 < content.rows().size());
    }
  }

  private static CTTrPr row(
      CTTbl table,
      int[] widths,
      List<String> cells,
      String style,
      boolean numeric,
      boolean keepWithNext) {
    CTRow row = table.addNewTr();
    CTTrPr properties = row.addNewTrPr();
    properties.addNewCantSplit();
    for (int column = 0; column < cells.size(); column++) {
      CTTc cell = row.addNewTc();
      cell.addNewTcPr().addNewTcW().setType(STTblWidth.DXA);
      cell.getTcPr().getTcW().setW(widths[column]);
      CTP paragraph = cell.addNewP();
      paragraph.addNewPPr().addNewPStyle().setVal(style);
      if (keepWithNext) {
        paragraph.getPPr().addNewKeepNext();
      }
      if (numeric && column > 0) {
        paragraph.getPPr().addNewJc().setVal(STJc.RIGHT);
      }
      paragraph.addNewR().addNewT().setStringValue(printable(cells.get(column)));
    }
    return properties;
  }

  /** In proportion to each column's longest cell, or the longest word of its heading. */
  private static int[] widths(TextTable table) {
    int[] letters =
        IntStream.range(0, table.header().size())
            .map(
                column ->
                    3
                        + Math.min(
                            45,
                            Stream.concat(
                                    Stream.of(table.header().get(column).split(" ", -1)),
                                    table.rows().stream().map(row -> row.get(column)))
                                .mapToInt(String::length)
                                .max()
                                .orElse(0)))
            .toArray();
    int total = Arrays.stream(letters).sum();
    return Arrays.stream(letters).map(own -> (A4_WIDTH - 2 * MARGIN) * own / total).toArray();
  }

  private void layOutPages() {
    XWPFParagraph footer = document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
    footer.setStyle("Footer");
    field(footer, "PAGE", 1);
    CTSectPr section = document.getDocument().getBody().getSectPr();
    section.addNewPgSz().setW(A4_WIDTH);
    section.getPgSz().setH(A4_HEIGHT);
    CTPageMar margins = section.addNewPgMar();
    margins.setTop(MARGIN);
    margins.setBottom(MARGIN);
    margins.setLeft(MARGIN);
    margins.setRight(MARGIN);
    margins.setHeader(MARGIN / 2);
    margins.setFooter(MARGIN / 2);
    margins.setGutter(0);
  }
}
