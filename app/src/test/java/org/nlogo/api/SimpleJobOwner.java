package org.nlogo.api;

/** Part of the stand-in for NetLogo. */
public record SimpleJobOwner(String name, Object generator, Object kind) {}
