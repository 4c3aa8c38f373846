package io.github.knapcount.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/**
 * The library's bundles in Apache Felix, with SPI Fly as the service-loader mediator. The programs import the range
 * [0.1,1), as bundles that were built against 0.1.0 do, and those must keep resolving.
 */
class OsgiIT {
    @TempDir
    Path scratch;

    private Framework felix;

    @BeforeEach
    void start() throws Exception {
        felix = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        scratch.resolve("felix").toString(),
                        "felix.bootdelegation.implicit",
                        "false",
                        "felix.service.urlhandlers",
                        "false"));
        felix.start();
        startAll(Path.of("target/spi-fly"));
        startAll(Programs.LIBRARY);
    }

    @AfterEach
    void stop() throws Exception {
        felix.stop();
        felix.waitForStop(1_200_000);
    }

    @Test
    void countsWithABackendFromAnotherBundle() throws Exception {
        Bundle backend = startProgram("backend", """
                Import-Package: io.github.knapcount.convolution;version="[0.1,1)",
                 io.github.knapcount.spi;version="[0.1,1)"
                Require-Capability: osgi.extender;
                 filter:="(osgi.extender=osgi.serviceloader.registrar)"
                Provide-Capability: osgi.serviceloader;
                 osgi.serviceloader="io.github.knapcount.convolution.Convolution"
                """);
        Bundle client = startProgram("client", """
                Import-Package: io.github.knapcount;version="[0.1,1)",
                 io.github.knapcount.api;version="[0.1,1)"
                """);

        for (String convolution : List.of("schoolbook", "tilted-fft", "exact-fft")) {
            Programs.assertHoldsTheTruth((String) client.loadClass("client.Client")
                    .getMethod("count", String.class)
                    .invoke(null, convolution));
        }
        assertThat(backend.loadClass("backend.Schoolbook").getField("used").getBoolean(null))
                .isTrue();
    }

    @Test
    void readsATableWithoutTheOptionalBundles() throws Exception {
        Method count = startReader();
        assertThat(count.invoke(null, Programs.PARCELS)).isEqualTo(Programs.PARCELS_ANSWER);
        assertThat(count.invoke(null, SavedParcels.gzip(scratch))).isEqualTo(Programs.PARCELS_ANSWER);
    }

    @Test
    void readsPackedFilesAndNamesTheLibraryThatIsNoBundle() throws Exception {
        startAll(Programs.UNPACKERS);
        Method count = startReader();
        assertThat(count.invoke(null, SavedParcels.xz(scratch))).isEqualTo(Programs.PARCELS_ANSWER);
        assertThat(count.invoke(null, SavedParcels.bzip2(scratch))).isEqualTo(Programs.PARCELS_ANSWER);
        assertThatThrownBy(() -> count.invoke(null, SavedParcels.workbook(scratch)))
                .cause()
                .hasMessageContaining("needs the library org.dhatim:fastexcel-reader");
    }

    private Method startReader() throws Exception {
        startAll(Programs.FORMATS);
        Bundle reader = startProgram("reader", """
                Import-Package: io.github.knapcount;version="[0.1,1)",
                 io.github.knapcount.api;version="[0.1,1)",
                 io.github.knapcount.formats;version="[0.1,1)"
                """);
        return reader.loadClass("reader.Parcels").getMethod("count", String.class);
    }

    private void startAll(Path folder) throws Exception {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : Programs.files(folder, ".jar")) {
            if (isBundle(jar)) {
                bundles.add(install(jar));
            } else {
                assertThat(jar.getFileName().toString()).doesNotStartWith("knapcount");
            }
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
    }

    private static boolean isBundle(Path jar) throws Exception {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.getManifest() != null
                    && file.getManifest().getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null;
        }
    }

    private Bundle startProgram(String name, String headers) throws Exception {
        Path sources = Programs.SOURCES.resolve(name);
        Path classes = Files.createDirectory(scratch.resolve(name));
        Programs.compile(sources.resolve(name), "-cp", Programs.libraryFormatsAnd(classes), classes);
        Path manifest = Files.writeString(
                scratch.resolve(name + ".mf"),
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + "\n" + headers);
        Path jar = scratch.resolve(name + ".jar");
        Programs.tool("jar", "cfm", jar.toString(), manifest.toString(), "-C", classes.toString(), ".");
        if (Files.exists(sources.resolve("META-INF"))) {
            Programs.tool("jar", "uf", jar.toString(), "-C", sources.toString(), "META-INF/services");
        }
        Bundle bundle = install(jar);
        bundle.start();
        return bundle;
    }

    private Bundle install(Path jar) throws Exception {
        return felix.getBundleContext().installBundle(jar.toUri().toString());
    }
}
