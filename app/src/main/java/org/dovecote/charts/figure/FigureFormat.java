package org.dovecote.charts.figure;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.dovecote.files.BundledResources;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.table.TableFormat;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The files that a figure can become. */
public enum FigureFormat {
  PNG("PNG picture"),
  SVG("SVG drawing"),
  PDF("PDF drawing"),
  CSV("CSV of its numbers"),
  XLSX("Excel workbook of its numbers");

  private final String label;

  FigureFormat(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public String ending() {
    return Names.of(this);
  }

  public boolean isPicture() {
    return this != CSV && this != XLSX;
  }

  public static FigureFormat of(Path file) {
    return Names.lookUp(FileChecks.ending(file), List.of(values()), FigureFormat::ending)
        .orElseThrow(
            () ->
                new InputException(
                    "A chart cannot be saved as "
                        + InputException.quote(FileChecks.name(file))
                        + "; end the name with .png, .svg, .pdf, .csv or .xlsx."));
  }

  public void write(Figure figure, PageSize pageSize, OutputStream out) throws IOException {
    switch (this) {
      case PNG -> png(new PageRenderer(figure, pageSize), out);
      case SVG -> svg(new PageRenderer(figure, pageSize), out);
      case PDF -> pdf(new PageRenderer(figure, pageSize), figure.title(), out);
      case CSV -> TableFormat.CSV.write(figure.numbers(), out);
      case XLSX -> TableFormat.XLSX.write(figure.numbers(), out);
    }
  }

  private static void png(PageRenderer renderer, OutputStream out) throws IOException {
    BufferedImage image = renderer.image();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
    IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
    String perMetre = Long.toString(Math.round(renderer.dpi() / 0.0254));
    resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
    resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
    resolution.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(resolution);
    metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  private static void svg(PageRenderer renderer, OutputStream out) throws IOException {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    context.setComment(null);
    context.setImageHandler(new InlineImages());
    SVGGraphics2D g = new SVGGraphics2D(context, false);
    renderer.draw(g);
    Element root = g.getRoot();
    String width = Numbers.rounded(renderer.width(), 6);
    String height = Numbers.rounded(renderer.height(), 6);
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    root.setAttribute("width", width + "pt");
    root.setAttribute("height", height + "pt");
    NodeList texts = root.getElementsByTagName("text");
    for (int index = 0; index < texts.getLength(); index++) {
      ((Element) texts.item(index))
          .setAttribute("font-family", "Arial, Helvetica, 'Liberation Sans', sans-serif");
    }
    StringWriter xml = new StringWriter();
    g.stream(root, xml, false, false);
    // From the root on: Batik's document type names a DTD on the web, which some readers fetch.
    out.write(
        ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + xml.getBuffer().substring(xml.getBuffer().indexOf("<svg")))
            .getBytes(UTF_8));
  }

  /** Letters are drawn as outlines, so the file needs no fonts. */
  private static void pdf(PageRenderer renderer, String title, OutputStream out)
      throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDPage page =
          new PDPage(new PDRectangle((float) renderer.width(), (float) renderer.height()));
      document.addPage(page);
      document.getDocumentInformation().setTitle(title);
      document.getDocumentInformation().setCreator("Dovecote " + BundledResources.VERSION);
      PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, page.getMediaBox());
      renderer.draw(g);
      g.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(g.getXFormObject());
      }
      document.save(out);
    }
  }
}
