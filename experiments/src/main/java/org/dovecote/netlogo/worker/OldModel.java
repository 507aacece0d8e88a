package org.dovecote.netlogo.worker;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Opens a model of NetLogo 5 through NetLogo's own converter. The file stays as it is. */
record OldModel(Reflection java, ClassLoader loader, Object workspace) {
  void open(String file) throws Exception {
    Method reader = workspace.getClass().getDeclaredMethod("loader");
    reader.setAccessible(true);
    Object model =
        java.get(java.get(reader.invoke(workspace), "readModel", Path.of(file).toUri()), "get");
    java.call(workspace, "setModelPath", file);
    java.call(java.get(workspace, "fileManager"), "handleModelChange");
    Object formats = formats();
    Object converter =
        java.get(
            formats,
            "converter",
            java.get(workspace, "getExtensionManager"),
            java.get(workspace, "getLibraryManager"),
            java.get(workspace, "getCompilationEnvironment"),
            workspace,
            java.get(formats, "defaultAutoConvertables"),
            singleton("org.nlogo.api.NetLogoLegacyDialect"));
    Object converted = java.get(java.get(converter, "apply", model, Path.of(file)), "model");
    java.call(workspace, "openModel", ofThisVersion(converted), false);
  }

  private Object formats() throws ReflectiveOperationException {
    try {
      return singleton("org.nlogo.fileformat.FileFormat");
    } catch (ClassNotFoundException beforeNetLogo7) {
      return singleton("org.nlogo.fileformat.package");
    }
  }

  private Object singleton(String name) throws ReflectiveOperationException {
    return loader.loadClass(name + "$").getField("MODULE$").get(null);
  }

  /** A copy through Scala's own method, whose arguments differ between versions. */
  private Object ofThisVersion(Object model) throws Exception {
    Object old = java.get(model, "version");
    List<Object> parts = new ArrayList<>();
    while (java.has(model, "copy$default$" + (parts.size() + 1))) {
      Object part = java.get(model, "copy$default$" + (parts.size() + 1));
      parts.add(part.equals(old) ? java.get(singleton("org.nlogo.api.Version"), "version") : part);
    }
    return java.get(model, "copy", parts.toArray());
  }
}
