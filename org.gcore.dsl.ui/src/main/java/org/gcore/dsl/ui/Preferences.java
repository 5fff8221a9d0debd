package org.gcore.dsl.ui;

import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IPreferencesService;
import org.gcore.dsl.ide.workspace.Settings;

/** What the user has set. The keys are stored in users' workspaces, so they stay. */
public final class Preferences {
    static final String GENERATE_ON_SAVE = "generateOnSave";
    static final String DEFAULT_GRAPH = "defaultGraph";
    static final String TARGET = "target";
    static final String ENCODING = "encoding";
    static final String PARTITION_KEY = "partitionKey";

    private Preferences() {}

    public static Settings settings() {
        IPreferencesService service = Platform.getPreferencesService();
        return new Settings(
                service.getBoolean(Activator.ID, GENERATE_ON_SAVE, Settings.DEFAULT.generateOnSave(), null),
                service.getString(Activator.ID, DEFAULT_GRAPH, Settings.DEFAULT.defaultGraph(), null),
                Connections.all(),
                true,
                service.getString(Activator.ID, TARGET, "", null),
                service.getString(Activator.ID, ENCODING, "", null),
                service.getString(Activator.ID, PARTITION_KEY, "", null));
    }
}
