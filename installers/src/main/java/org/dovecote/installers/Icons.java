package org.dovecote.installers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import javax.imageio.ImageIO;
import org.dovecote.ui.shell.AppIcon;

/**
 * The program's icon in each platform's format. ICO and ICNS are here just a header around PNGs.
 */
final class Icons {
  private Icons() {}

  static Path png(Path folder) throws IOException {
    return Files.write(folder.resolve("dovecote.png"), picture(256));
  }

  static Path ico(Path folder) throws IOException {
    List<Integer> sizes = List.of(16, 32, 48, 256);
    ByteBuffer directory = ByteBuffer.allocate(6 + 16 * sizes.size());
    directory
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort((short) 0)
        .putShort((short) 1)
        .putShort((short) sizes.size());
    ByteArrayOutputStream pictures = new ByteArrayOutputStream();
    for (int size : sizes) {
      byte[] picture = picture(size);
      directory
          .put((byte) size)
          .put((byte) size)
          .putShort((short) 0)
          .putShort((short) 1)
          .putShort((short) 32)
          .putInt(picture.length)
          .putInt(directory.capacity() + pictures.size());
      pictures.write(picture);
    }
    return Files.write(
        Files.write(folder.resolve("dovecote.ico"), directory.array()),
        pictures.toByteArray(),
        StandardOpenOption.APPEND);
  }

  static Path icns(Path folder) throws IOException {
    byte[] picture = picture(512);
    ByteBuffer file = ByteBuffer.allocate(16 + picture.length);
    file.put("icns".getBytes(UTF_8))
        .putInt(file.capacity())
        .put("ic09".getBytes(UTF_8))
        .putInt(8 + picture.length)
        .put(picture);
    return Files.write(folder.resolve("dovecote.icns"), file.array());
  }

  private static byte[] picture(int size) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(AppIcon.image(size), "png", png);
    return png.toByteArray();
  }
}
