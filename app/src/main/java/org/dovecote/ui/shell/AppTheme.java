package org.dovecote.ui.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.util.SystemInfo;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.dovecote.input.Names;
import org.dovecote.ui.context.UserPreferences;

/** The look of Dovecote's own window. */
enum AppTheme {
  SYSTEM("Like the system"),
  LIGHT("Light"),
  DARK("Dark");

  private static final long TIMEOUT_MILLIS = 700;

  final String label;

  AppTheme(String label) {
    this.label = label;
  }

  static AppTheme saved(UserPreferences preferences) {
    return Names.lookUp(preferences.get("theme", ""), List.of(values()), Names::of).orElse(SYSTEM);
  }

  /** May ask the system, so not for the event thread. */
  boolean isDark() {
    return this == DARK || (this == SYSTEM && systemIsDark());
  }

  static void install(boolean dark) {
    FlatLaf.registerCustomDefaultsSource(AppTheme.class.getPackageName());
    FlatLaf.setup(dark ? new FlatDarkLaf() : new FlatLightLaf());
    FlatLaf.updateUI();
  }

  private static boolean systemIsDark() {
    if (SystemInfo.isWindows) {
      return answer(
              "reg",
              "query",
              "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize",
              "/v",
              "AppsUseLightTheme")
          .contains("0x0");
    }
    return (SystemInfo.isMacOS
            ? answer("defaults", "read", "-g", "AppleInterfaceStyle")
            : answer("gsettings", "get", "org.gnome.desktop.interface", "color-scheme"))
        .contains("dark");
  }

  private static String answer(String... command) {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      if (process.waitFor(TIMEOUT_MILLIS, TimeUnit.MILLISECONDS)) {
        return new String(process.getInputStream().readAllBytes(), UTF_8).toLowerCase(Locale.ROOT);
      }
      process.destroy();
    } catch (IOException noSuchTool) {
      return "";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return "";
  }
}
