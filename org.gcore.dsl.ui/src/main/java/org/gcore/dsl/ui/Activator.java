package org.gcore.dsl.ui;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jface.resource.ImageDescriptor;
import org.gcore.dsl.ide.Language;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Starts and stops the services that all of the plug-in shares. */
public final class Activator implements BundleActivator {
    public static final String ID = "org.gcore.dsl.ui";

    private static volatile Services services;

    public static Services services() {
        return services;
    }

    /** A folder of the bundle that holds the language, as plain files. */
    public static Path embedded(String folder) throws IOException {
        Bundle bundle = FrameworkUtil.getBundle(Language.class);
        try {
            return URIUtil.toFile(URIUtil.toURI(FileLocator.toFileURL(bundle.getEntry(folder + "/"))))
                    .toPath();
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    /** For a JVM that runs the language. */
    static String classpath() throws IOException {
        try (Stream<Path> jars = Files.list(embedded("lib"))) {
            return jars.map(Path::toString).sorted().collect(Collectors.joining(File.pathSeparator));
        }
    }

    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Activator.class).getEntry("icons/" + name + ".png"));
    }

    public static void log(Throwable failure) {
        ILog.of(Activator.class).error(String.valueOf(failure.getMessage()), failure);
    }

    @Override
    public void start(BundleContext context) {
        services = new Services();
    }

    @Override
    public void stop(BundleContext context) {
        services.close();
    }
}
