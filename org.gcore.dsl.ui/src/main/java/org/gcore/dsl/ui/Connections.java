package org.gcore.dsl.ui;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.equinox.security.storage.ISecurePreferences;
import org.eclipse.equinox.security.storage.SecurePreferencesFactory;
import org.eclipse.equinox.security.storage.StorageException;
import org.gcore.dsl.ide.run.LogIn;
import org.osgi.service.prefs.BackingStoreException;

/** The servers that the user has added: their names in the preferences, and their log-ins in the secure storage. */
public final class Connections {
    private static final String NODE = Activator.ID + "/connections";

    private Connections() {}

    /** Addresses by name. */
    public static Map<String, String> all() {
        Map<String, String> all = new HashMap<>();
        try {
            for (String name : names().keys()) {
                all.put(name, names().get(name, ""));
            }
        } catch (BackingStoreException e) {
            Activator.log(e);
        }
        return all;
    }

    /** An empty user means no log-in. */
    public static void add(String name, String address, LogIn logIn) throws IOException {
        try {
            ISecurePreferences secrets = SecurePreferencesFactory.getDefault().node(key(address));
            if (logIn.user().isEmpty()) {
                secrets.clear();
            } else {
                secrets.put("password", logIn.password(), true);
                secrets.put("user", logIn.user(), false);
            }
            secrets.flush();
            names().put(name, address);
            names().flush();
        } catch (StorageException | BackingStoreException e) {
            throw new IOException(e.getMessage(), e);
        }
        Activator.services().dataChanged();
    }

    public static void remove(String name) throws IOException {
        String address = names().get(name, "");
        names().remove(name);
        if (!all().containsValue(address)) {
            SecurePreferencesFactory.getDefault().node(key(address)).removeNode();
            SecurePreferencesFactory.getDefault().flush();
        }
        try {
            names().flush();
        } catch (BackingStoreException e) {
            throw new IOException(e.getMessage(), e);
        }
        Activator.services().dataChanged();
    }

    /** The storage may ask for its master password, so it is read only when a query needs it. */
    static Optional<LogIn> logIn(String address) {
        ISecurePreferences secrets = SecurePreferencesFactory.getDefault().node(key(address));
        try {
            String user = secrets.get("user", "");
            return user.isEmpty() ? Optional.empty() : Optional.of(new LogIn(user, secrets.get("password", "")));
        } catch (StorageException e) {
            Activator.log(e);
            return Optional.empty();
        }
    }

    private static String key(String address) {
        return NODE + "/" + URLEncoder.encode(address, StandardCharsets.UTF_8);
    }

    private static IEclipsePreferences names() {
        return InstanceScope.INSTANCE.getNode(NODE);
    }
}
