package org.tocsin.command.jabber;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.channels.Selector;
import java.util.List;
import org.jivesoftware.smack.AbstractXMPPConnection;
import org.jivesoftware.smack.Smack;
import org.jivesoftware.smack.SmackConfiguration;
import org.jivesoftware.smack.SmackReactor;
import org.jivesoftware.smack.provider.ProviderManager;
import org.jivesoftware.smackx.disco.packet.DiscoverInfo;
import org.jivesoftware.smackx.disco.provider.DiscoverInfoProvider;
import org.jivesoftware.smackx.muc.packet.MUCUser;
import org.jivesoftware.smackx.muc.provider.MUCUserProvider;
import org.slf4j.LoggerFactory;

/** Starts this bundle's private copy of Smack, with only the parts that it uses. */
final class SmackSetup {
  private static boolean done;

  private SmackSetup() {}

  /** Smack finds its XML parser through the context class loader, which must be this bundle's. */
  static synchronized void ensure() throws InterruptedException {
    if (done) {
      return;
    }
    // These would manage the roster, take file transfers and tell strangers about this machine.
    SmackConfiguration.addDisabledSmackClasses(
        "org.jivesoftware.smack.extensions.ExtensionsInitializer",
        "org.jivesoftware.smack.im.SmackImInitializer",
        "org.jivesoftware.smack.ReconnectionManager");
    Smack.ensureInitialized();
    ProviderManager.addIQProvider(
        DiscoverInfo.ELEMENT, DiscoverInfo.NAMESPACE, new DiscoverInfoProvider());
    ProviderManager.addExtensionProvider(MUCUser.ELEMENT, MUCUser.NAMESPACE, new MUCUserProvider());
    done = true;
    try {
      stopReactor();
    } catch (ReflectiveOperationException | IOException e) {
      LoggerFactory.getLogger(SmackSetup.class).warn("Smack's reactor threads stay", e);
    }
  }

  /**
   * Smack starts two threads for its timers and offers no way to end them, so each update of this
   * bundle would leave them and their class loader behind. Only blocking calls are made here, which
   * need no timer; Smack's asynchronous requests would never time out.
   */
  private static void stopReactor()
      throws ReflectiveOperationException, IOException, InterruptedException {
    Object reactor = field(AbstractXMPPConnection.class, "SMACK_REACTOR").get(null);
    List<?> threads = (List<?>) field(SmackReactor.class, "reactorThreads").get(reactor);
    List<Thread> stopping = List.copyOf(threads).stream().map(Thread.class::cast).toList();
    for (Thread thread : stopping) {
      Method requestShutdown = thread.getClass().getDeclaredMethod("requestShutdown");
      requestShutdown.setAccessible(true);
      requestShutdown.invoke(thread);
      thread.interrupt();
    }
    for (Thread thread : stopping) {
      thread.join();
    }
    ((Selector) field(SmackReactor.class, "selector").get(reactor)).close();
  }

  private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
