package org.nlogo.core;

/** Part of the stand-in for NetLogo. */
public final class AgentKindJ {
  private AgentKindJ() {}

  public static String Observer() {
    return "observer";
  }
}
