package org.dovecote.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.dovecote.input.InputException;

/**
 * The one place where bytes become text. A byte-order mark is believed; else UTF-16 is recognised
 * by its zero bytes; else the file is UTF-8 if it can be, and if not, this computer's Windows code
 * page or else the Western one.
 */
public record TextFile(Path path, Charset charset) {
  private static final Charset WINDOWS =
      Charset.forName(
          System.getProperty("native.encoding", "").matches("(?i)(cp|windows-)125\\d|GBK|MS9\\d\\d")
              ? System.getProperty("native.encoding")
              : "windows-1252");
  public static final String STRAY_BYTE =
      "The file holds a byte that is no letter, shown as \ufffd, so a name or value may differ from"
          + " its like; correct it, and save the file as UTF-8.";

  private static final int SAMPLE = 4096;
  private static final int START_CHARS = 1 << 18;

  public static TextFile of(Path path) {
    FileChecks.requireReadable(path);
    try (InputStream in = Files.newInputStream(path)) {
      return new TextFile(path, detect(path, in.readNBytes(SAMPLE)));
    } catch (IOException e) {
      throw FileChecks.unreadable(path, e);
    }
  }

  /** The whole of a small file, with plain line ends. */
  public static String read(Path path, int megabytes, String kind) {
    FileChecks.requireAtMost(path, megabytes, kind);
    StringWriter text = new StringWriter();
    try (Reader reader = of(path).reader(Files.newInputStream(path))) {
      reader.transferTo(text);
    } catch (IOException e) {
      throw FileChecks.unreadable(path, e);
    }
    return text.toString().replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The beginning, from which a format can be told. */
  public String start() {
    try (BufferedReader reader = reader(Files.newInputStream(path))) {
      CharBuffer start = CharBuffer.allocate(START_CHARS);
      while (start.hasRemaining() && reader.read(start) >= 0) {}
      return start.flip().toString();
    } catch (IOException e) {
      throw FileChecks.unreadable(path, e);
    }
  }

  /** Decodes this file's bytes, passing over byte-order marks. */
  public BufferedReader reader(InputStream bytes) throws IOException {
    BufferedReader reader = new BufferedReader(new InputStreamReader(bytes, charset), 1 << 16);
    do {
      reader.mark(1);
    } while (reader.read() == '\ufeff');
    reader.reset();
    return reader;
  }

  /** Warns if the encoding was guessed, or if the start of the file has undecodable bytes. */
  public List<String> notices() {
    if (charset.equals(WINDOWS)) {
      return List.of(
          "The file is not UTF-8, so it was read as "
              + charset
              + "; if names look wrong, save it as UTF-8.");
    }
    return start().indexOf('\ufffd') < 0 ? List.of() : List.of(STRAY_BYTE);
  }

  private static Charset detect(Path path, byte[] start) throws IOException {
    String mark = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
    if (mark.equals("fffe0000") || mark.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (mark.startsWith("fffe") || mark.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    int[] zeros = new int[2];
    for (int index = 0; index < start.length; index++) {
      zeros[index % 2] += start[index] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > start.length / 4 && Math.min(zeros[0], zeros[1]) == 0) {
      return zeros[0] > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    if (zeros[0] + zeros[1] > 0) {
      throw InputException.about(
          FileChecks.name(path),
          "is not a text file; check that it is the right one, and unpack it if it is"
              + " compressed.");
    }
    return isUtf8(path) ? UTF_8 : WINDOWS;
  }

  /**
   * Weighs valid multi-byte characters against invalid bytes, so that a stray byte or a cut-off
   * last character does not rule out UTF-8.
   */
  private static boolean isUtf8(Path path) throws IOException {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
    CharBuffer letters = CharBuffer.allocate(bytes.capacity());
    long balance = 0;
    try (FileChannel channel = FileChannel.open(path)) {
      while (Math.abs(balance) < SAMPLE && channel.read(bytes) > 0) {
        bytes.flip();
        CoderResult result;
        do {
          int before = bytes.position();
          result = decoder.decode(bytes, letters.clear(), false);
          // More bytes than characters means that valid multi-byte sequences were decoded.
          balance += bytes.position() - before - letters.position();
          if (result.isError()) {
            balance -= 2;
            bytes.position(bytes.position() + result.length());
          }
        } while (result.isError());
        bytes.compact();
      }
    }
    return balance >= 0;
  }
}
