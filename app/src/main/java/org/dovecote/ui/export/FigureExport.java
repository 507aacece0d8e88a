package org.dovecote.ui.export;

import java.awt.Image;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureFormat;
import org.dovecote.charts.figure.PageRenderer;
import org.dovecote.charts.figure.PageSize;
import org.dovecote.ui.context.AppContext;

/** The ways in which a figure leaves the window. */
public record FigureExport(AppContext context) {
  public void save(Figure figure, String fileName) {
    PageSizeForm form = new PageSizeForm(context, figure);
    context
        .dialogs
        .form("Export the chart", form.view(), "Save…", form::pageSize)
        .ifPresent(
            pageSize -> {
              form.remember();
              FigureFormat format = form.format();
              context
                  .dialogs
                  .save(
                      "Export the chart",
                      fileName,
                      format.label(),
                      format.ending(),
                      Stream.of(FigureFormat.values()).map(FigureFormat::ending).toList())
                  .ifPresent(
                      file ->
                          context.writeStream(
                              file, out -> FigureFormat.of(file).write(figure, pageSize, out)));
            });
  }

  public void copy(Figure figure) {
    context
        .newTask()
        .start(
            () -> new PageRenderer(figure, PageSize.Preset.PAGE.pageSize()).image(),
            image -> {
              Toolkit.getDefaultToolkit()
                  .getSystemClipboard()
                  .setContents(new ImageSelection(image), null);
              context.navigator.announce("Copied the chart; paste it into your document.");
            });
  }

  public void copyCaption(Figure figure) {
    Toolkit.getDefaultToolkit()
        .getSystemClipboard()
        .setContents(new StringSelection(figure.captionText()), null);
    context.navigator.announce("Copied the caption; paste it into your document.");
  }

  private record ImageSelection(Image image) implements Transferable {
    @Override
    public DataFlavor[] getTransferDataFlavors() {
      return new DataFlavor[] {DataFlavor.imageFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
      return DataFlavor.imageFlavor.equals(flavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException {
      if (!isDataFlavorSupported(flavor)) {
        throw new UnsupportedFlavorException(flavor);
      }
      return image;
    }
  }
}
