package org.dovecote.ui.shell;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.TransferHandler;

/** Opens the files that are dropped on the window. */
final class FileDropHandler extends TransferHandler {
  private static final long serialVersionUID = 1;

  private final transient Consumer<List<Path>> open;

  FileDropHandler(Consumer<List<Path>> open) {
    this.open = open;
  }

  @Override
  public boolean canImport(TransferSupport offer) {
    return offer.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
  }

  @Override
  public boolean importData(TransferSupport offer) {
    try {
      open.accept(
          ((List<?>) offer.getTransferable().getTransferData(DataFlavor.javaFileListFlavor))
              .stream().map(file -> ((File) file).toPath()).toList());
      return true;
    } catch (UnsupportedFlavorException | IOException e) {
      return false;
    }
  }
}
