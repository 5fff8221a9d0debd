package org.gcore.dsl.ui;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;

/** Makes a source with a first query, and opens it. */
public final class NewFileWizard extends Wizard implements INewWizard {
    private static final String FIRST_QUERY =
            "// Ctrl+Enter runs the query at the caret.\nSELECT n\nMATCH (n)\nLIMIT 10\n";

    private WizardNewFileCreationPage page;
    private IWorkbench workbench;

    @Override
    public void init(IWorkbench owner, IStructuredSelection selection) {
        workbench = owner;
        page = new WizardNewFileCreationPage("file", selection) {
            @Override
            protected InputStream getInitialContents() {
                return new ByteArrayInputStream(FIRST_QUERY.getBytes(StandardCharsets.UTF_8));
            }
        };
        setWindowTitle("New G-CORE File");
        page.setTitle("G-CORE File");
        page.setDescription("A source with a first query.");
        page.setFileExtension("gcore");
        page.setFileName("query.gcore");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.createNewFile();
        try {
            return file != null
                    && IDE.openEditor(workbench.getActiveWorkbenchWindow().getActivePage(), file) != null;
        } catch (PartInitException e) {
            page.setErrorMessage("Cannot open the file: " + e.getMessage());
            return false;
        }
    }
}
