package org.gcore.dsl.ui;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringButtonFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.gcore.dsl.ide.workspace.Settings;
import org.gcore.dsl.ui.build.Builder;

public final class PreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public PreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, Activator.ID));
        getPreferenceStore().setDefault(Preferences.GENERATE_ON_SAVE, Settings.DEFAULT.generateOnSave());
        setDescription(
                "The default graph is that of a pattern with no ON and no USE.\nA relative path starts at the project's folder.");
    }

    @Override
    protected void createFieldEditors() {
        addField(new StringButtonFieldEditor(Preferences.DEFAULT_GRAPH, "&Default graph:", getFieldEditorParent()) {
            @Override
            protected String changePressed() {
                return new FileDialog(getShell(), SWT.OPEN).open();
            }
        });
        String[][] targets = {{"As each source says", ""}, {"Portable", "portable"}, {"Runtime", "runtime"}};
        addField(new ComboFieldEditor(Preferences.TARGET, "&Target:", targets, getFieldEditorParent()));
        addField(new StringFieldEditor(Preferences.ENCODING, "&Encoding of graph files:", getFieldEditorParent()));
        addField(new StringFieldEditor(Preferences.PARTITION_KEY, "&Partition key:", getFieldEditorParent()));
        addField(new BooleanFieldEditor(
                Preferences.GENERATE_ON_SAVE, "&Generate Gremlin on save", getFieldEditorParent()));
    }

    @Override
    public boolean performOk() {
        Settings before = Preferences.settings();
        boolean stored = super.performOk();
        if (!before.equals(Preferences.settings())) {
            Activator.services().dataChanged();
            Builder.rebuildAll();
        }
        return stored;
    }
}
