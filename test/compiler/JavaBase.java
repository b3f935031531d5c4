import java.lang.invoke.MethodType;
import java.lang.reflect.*;
import java.net.URI;
import java.nio.file.*;

/** Lists the public classes of java.base, with the flags that javap shows only in its slow verbose listing. */
public class JavaBase {
  static boolean isPublic(Class<?> c) { return c == null || (Modifier.isPublic(c.getModifiers()) && isPublic(c.getEnclosingClass())); }

  public static void main(String[] arguments) throws Exception {
    var out = new StringBuilder();
    var root = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
    for (var path : Files.walk(root).toList()) {
      var name = root.relativize(path).toString().replace('/', '.');
      if (!name.endsWith(".class") || !Object.class.getModule().isExported(name.replaceAll("\\.[^.]*\\.class$", ""))) continue;
      var c = Class.forName(name.replaceAll("\\.class$", ""), false, null);
      if (!isPublic(c) || c.isAnonymousClass()) continue;
      out.append("class " + c.getName() + "\n");
      if (c.isMemberClass() && !Modifier.isStatic(c.getModifiers())) out.append("inner " + c.getName() + "\n");
      for (var m : c.getDeclaredMethods())
        if (m.isSynthetic()) out.append("synthetic " + c.getName() + " " + m.getName() + " " + MethodType.methodType(m.getReturnType(), m.getParameterTypes()).toMethodDescriptorString() + "\n");
      for (var f : c.getDeclaredFields()) {
        if (f.isSynthetic()) out.append("synthetic " + c.getName() + " " + f.getName() + " " + f.getType().descriptorString() + "\n");
        if (f.isEnumConstant()) out.append("entry " + c.getName() + " " + f.getName() + "\n");
      }
    }
    System.out.print(out);
  }
}
