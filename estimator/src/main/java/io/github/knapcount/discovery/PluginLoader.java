package io.github.knapcount.discovery;

import io.github.knapcount.api.Count;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.Plugin;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads a plugin's jars. It sees the JDK and the plugin interfaces, and prefers those to copies in the jars. */
final class PluginLoader extends URLClassLoader {
    /** One class of each shared package. Under OSGi they have different loaders. */
    private static final List<Class<?>> SHARED = List.of(Count.class, Plugin.class, Convolution.class);

    static {
        registerAsParallelCapable();
    }

    PluginLoader(String name, URL[] jars) {
        super(name, jars, getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> type = findLoadedClass(name);
            if (type == null) {
                type = shared(name);
            }
            return type == null ? findClass(name) : type;
        }
    }

    private static @Nullable Class<?> shared(String name) {
        String packageName = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        try {
            for (Class<?> member : SHARED) {
                if (member.getPackageName().equals(packageName)) {
                    return Class.forName(name, false, member.getClassLoader());
                }
            }
            // The platform loader also finds the classes of the module path, such as our Guava.
            Class<?> type = getPlatformClassLoader().loadClass(name);
            String module = String.valueOf(type.getModule().getName());
            return type.getClassLoader() == null || module.startsWith("java.") || module.startsWith("jdk.")
                    ? type
                    : null;
        } catch (ClassNotFoundException notShared) {
            return null;
        }
    }
}
