import java.io.File;
import java.io.FileInputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.jar.JarInputStream;

/** Prints a jar's main class as a stream sees it, and whether a class loader finds one of its folders. */
public class ReadJar {
  public static void main(String[] args) throws Exception {
    try (var jar = new JarInputStream(new FileInputStream(args[0]));
        var loader = new URLClassLoader(new URL[] {new File(args[0]).toURI().toURL()})) {
      System.out.println(jar.getManifest().getMainAttributes().getValue("Main-Class"));
      System.out.println(loader.getResource(args[1]) != null);
    }
  }
}
