package org.gcore.dsl.ui.run;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gcore.engine.output.ViewerPage;

/** Results in the viewer that VS Code and {@code --format html} have too. */
final class BrowserResults {
    /** The page tells by its title that it is loaded, or has a request: all browsers pass that on, whatever its policy allows. */
    private static final String START = """
            const requests = [];
            let signals = 0;
            const signal = () => (document.title = `signal ${signals++}`);
            window.takeRequests = () => requests.splice(0).map((each) => [each.kind, each.text ?? each.format, each.view ?? 0]);
            window.showContent = (content) => render(content, (request) => signal(requests.push(request)));
            signal();""";

    private final Browser browser;
    private final BiConsumer<Integer, String> export;
    private boolean loaded;
    private ViewerPage.Content content;

    private BrowserResults(Browser browser, BiConsumer<Integer, String> export) {
        this.browser = browser;
        this.export = export;
        // Its menu would offer to reload the page, or to leave it.
        browser.addMenuDetectListener(event -> event.doit = false);
        browser.addTitleListener(event -> {
            if (event.title.startsWith("signal")) {
                browser.getDisplay().asyncExec(this::answer);
            }
        });
        browser.setText(ViewerPage.html(START));
    }

    /** Empty where the platform has no browser. {@code export} takes a result's position and a format. */
    static Optional<BrowserResults> in(Composite parent, BiConsumer<Integer, String> export) {
        try {
            // On Windows, the default is Internet Explorer.
            return Optional.of(new BrowserResults(new Browser(parent, Util.isWindows() ? SWT.EDGE : SWT.NONE), export));
        } catch (SWTError none) {
            return Optional.empty();
        }
    }

    Control control() {
        return browser;
    }

    void show(ViewerPage.Content fresh) {
        content = fresh;
        if (loaded && content != null) {
            browser.execute("showContent(" + ViewerPage.expression(content) + ")");
        }
    }

    private void answer() {
        if (browser.isDisposed()) {
            return;
        }
        if (!loaded) {
            loaded = true;
            show(content);
        } else if (browser.evaluate("return takeRequests()") instanceof Object[] requests) {
            Stream.of(requests).map(Object[].class::cast).forEach(this::answer);
        }
    }

    private void answer(Object[] request) {
        if ("export".equals(request[0])) {
            export.accept(((Number) request[2]).intValue(), (String) request[1]);
        } else {
            Clipboard clipboard = new Clipboard(browser.getDisplay());
            clipboard.setContents(new Object[] {request[1]}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
