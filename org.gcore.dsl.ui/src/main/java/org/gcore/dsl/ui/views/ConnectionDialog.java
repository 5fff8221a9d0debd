package org.gcore.dsl.ui.views;

import java.io.IOException;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.gcore.dsl.ide.run.LogIn;
import org.gcore.dsl.ui.Connections;

/** Asks for a Gremlin Server, and adds it to the connections. */
final class ConnectionDialog extends TitleAreaDialog {
    private Text name;
    private Text address;
    private Text user;
    private Text password;

    ConnectionDialog(Shell parent) {
        super(parent);
        setHelpAvailable(false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Add Connection");
        setTitle("Gremlin Server");
        setMessage("Queries read it by its name, as in USE name. The password goes to the secure storage.");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite fields = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(fields);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(fields);
        name = field(fields, "&Name:", SWT.NONE);
        address = field(fields, "&Address:", SWT.NONE);
        address.setText("ws://localhost:8182/gremlin");
        user = field(fields, "&User:", SWT.NONE);
        password = field(fields, "&Password:", SWT.PASSWORD);
        return area;
    }

    private static Text field(Composite parent, String label, int style) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, SWT.BORDER | style);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        return text;
    }

    @Override
    protected void okPressed() {
        String place = address.getText().strip();
        if (name.getText().isBlank()) {
            setErrorMessage("It needs a name.");
        } else if (!place.matches("(?i)wss?://[^\\s@?/][^\\s@?]*")) {
            setErrorMessage("Write ws://host:port/gremlin or wss://..., with no user or password.");
        } else {
            try {
                Connections.add(name.getText().strip(), place, new LogIn(user.getText(), password.getText()));
                super.okPressed();
            } catch (IOException e) {
                setErrorMessage("Cannot store the connection: " + e.getMessage());
            }
        }
    }
}
