package org.gcore.dsl.ui;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gcore.engine.output.ViewerPage;

/** A page of the viewer that VS Code has too, in the platform's browser. */
public final class ViewerBrowser {
    /** The page tells by its title that it is loaded, or has a request: all browsers pass that on, whatever its policy allows. */
    private static final String START = """
            const requests = [];
            let signals = 0;
            const signal = () => (document.title = `signal ${signals++}`);
            const field = ([name, value]) => [name, typeof value === 'object' ? JSON.stringify(value) : String(value)];
            window.takeRequests = () => requests.splice(0).map((each) => Object.entries(each).map(field));
            window.showContent = (content) => %s(content, (request) => signal(requests.push(request)));
            signal();""";

    private final Browser browser;
    private final Consumer<Map<String, String>> onRequest;
    private boolean loaded;
    private String content;

    private ViewerBrowser(Browser browser, String html, Consumer<Map<String, String>> onRequest) {
        this.browser = browser;
        this.onRequest = onRequest;
        // Its menu would offer to reload the page, or to leave it.
        browser.addMenuDetectListener(event -> event.doit = false);
        browser.addTitleListener(event -> {
            if (event.title.startsWith("signal")) {
                browser.getDisplay().asyncExec(this::answer);
            }
        });
        browser.setText(html);
    }

    /** Empty where the platform has no browser. A request comes as its fields, with an object as JSON. */
    public static Optional<ViewerBrowser> ofResults(Composite parent, Consumer<Map<String, String>> onRequest) {
        return in(parent, ViewerPage.html(START.formatted("render")), onRequest);
    }

    public static Optional<ViewerBrowser> ofDiagrams(Composite parent, Consumer<Map<String, String>> onRequest) {
        return in(parent, ViewerPage.diagramHtml(START.formatted("renderDiagrams")), onRequest);
    }

    private static Optional<ViewerBrowser> in(Composite parent, String html, Consumer<Map<String, String>> onRequest) {
        try {
            // On Windows, the default is Internet Explorer.
            return Optional.of(
                    new ViewerBrowser(new Browser(parent, Util.isWindows() ? SWT.EDGE : SWT.NONE), html, onRequest));
        } catch (SWTError none) {
            return Optional.empty();
        }
    }

    public Control control() {
        return browser;
    }

    /** {@code fresh} is from {@link ViewerPage#expression}. */
    public void show(String fresh) {
        content = fresh;
        if (loaded && content != null && !browser.isDisposed()) {
            browser.execute("showContent(" + content + ")");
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
            Stream.of(requests)
                    .map(request -> Stream.of((Object[]) request)
                            .map(Object[].class::cast)
                            .collect(Collectors.toMap(field -> (String) field[0], field -> (String) field[1])))
                    .forEach(onRequest);
        }
    }
}
