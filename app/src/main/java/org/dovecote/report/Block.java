package org.dovecote.report;

import org.dovecote.table.TextTable;

/** A piece of a report. Every text is plain, and each format makes sure that it stays so. */
sealed interface Block {
  /** Level 1 is a section. */
  record Heading(int level, String text) implements Block {}

  record Paragraph(String text) implements Block {}

  /** Something that the reader should know before relying on the rest. */
  record Caution(String text) implements Block {}

  record Reference(String text) implements Block {}

  /** The picture's file, in the report's format for pictures, and its size in points. */
  @SuppressWarnings("ArrayRecordComponent") // It is only ever written out.
  record Picture(int number, String caption, byte[] file, double width, double height)
      implements Block {}

  record Tabular(int number, TextTable table) implements Block {}
}
