import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Unpacks a zip into the working directory as a stream, which sees only the local headers. */
class Unzip {
  public static void main(String[] args) throws Exception {
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(Path.of(args[0])))) {
      for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
        Path path = Path.of(entry.getName()).toAbsolutePath();
        Files.createDirectories(entry.isDirectory() ? path : path.getParent());
        if (!entry.isDirectory()) Files.copy(zip, path);
      }
    }
  }
}
