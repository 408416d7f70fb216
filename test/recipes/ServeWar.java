import java.net.InetSocketAddress;
import java.net.Proxy;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.webapp.WebAppContext;

/** Deploys a war in Jetty on the loopback address, without unpacking it, and prints one of its pages. */
public class ServeWar {
  public static void main(String[] args) throws Exception {
    var server = new Server(new InetSocketAddress("127.0.0.1", 0));
    var app = new WebAppContext(args[0], "/");
    app.setExtractWAR(false);
    app.setThrowUnavailableOnStartupException(true);
    server.setHandler(app);
    server.start();
    try (var page = server.getURI().resolve(args[1]).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      page.transferTo(System.out);
    } finally {
      server.stop();
    }
  }
}
