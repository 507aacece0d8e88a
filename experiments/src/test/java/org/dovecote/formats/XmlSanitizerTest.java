package org.dovecote.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.dovecote.input.InputException;
import org.junit.jupiter.api.Test;

class XmlSanitizerTest {
  @Test
  void theDeclarationAndDocumentTypeAreDropped() {
    assertThat(XmlSanitizer.checked("<?xml version='1.0'?><!DOCTYPE a SYSTEM 'a.dtd'><a>&lt;</a>"))
        .isEqualTo("<a>&lt;</a>");
  }

  @Test
  void entitiesAreRefused() {
    assertThatThrownBy(() -> XmlSanitizer.checked("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("entities");
  }

  @Test
  void aMistakeIsPlacedByItsLine() {
    assertThatThrownBy(() -> XmlSanitizer.checked("<?xml version='1.0'?>\n<a>\n<b></a>"))
        .hasMessageContaining("line 3");
  }

  @Test
  void depthIsLimitedButLengthIsNot() {
    String wide = "<a>" + "<b/>".repeat(500) + "</a>";
    assertThat(XmlSanitizer.checked(wide)).isEqualTo(wide);
    assertThatThrownBy(() -> XmlSanitizer.checked("<a>".repeat(101) + "</a>".repeat(101)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("100");
  }
}
