package io.github.knapcount.selection;

import io.github.knapcount.spi.Algorithm;
import io.github.knapcount.spi.Plugin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What went into an answer: who gave it, and the components and options that were asked for on the way. */
public final class Usage {
    private final Set<String> answerers = new LinkedHashSet<>();
    private final Set<String> quitters = new HashSet<>();
    private final Map<Class<?>, Set<String>> components = new HashMap<>();
    private final Set<String> options = new HashSet<>();
    private @Nullable Question<?, ?, ?> choosable;

    /** Notes that the user could have named any algorithm that the question admits. */
    public synchronized void offerChoiceFor(Question<?, ?, ?> question) {
        choosable = question;
    }

    public synchronized void answeredBy(Algorithm<?> algorithm) {
        answerers.add(algorithm.name());
    }

    /** Is empty if no algorithm was needed, or the question lets the user name none. */
    public synchronized Optional<Question<?, ?, ?>> choosableQuestion() {
        return Optional.ofNullable(choosable);
    }

    /** Returns the names of those who answered. A question that is put in parts may have several. */
    public synchronized List<String> answerers() {
        return new ArrayList<>(answerers);
    }

    public synchronized boolean hasGivenUp(String algorithm) {
        return quitters.contains(algorithm);
    }

    /** Returns the names of the components of one kind that were handed out. */
    public synchronized Set<String> components(Class<? extends Plugin> kind) {
        return new HashSet<>(components.getOrDefault(kind, Set.of()));
    }

    public synchronized boolean hasRead(String qualifiedKey) {
        return options.contains(qualifiedKey);
    }

    synchronized void gaveUp(String algorithm) {
        quitters.add(algorithm);
    }

    synchronized void read(String qualifiedKey) {
        options.add(qualifiedKey);
    }

    synchronized void took(Class<?> kind, String name) {
        Set<String> names = components.get(kind);
        if (names == null) {
            names = new HashSet<>();
            components.put(kind, names);
        }
        names.add(name);
    }

    /** Adds what an attempt that has ended used. */
    synchronized void adopt(Usage attempt) {
        answerers.addAll(attempt.answerers);
        options.addAll(attempt.options);
        for (Map.Entry<Class<?>, Set<String>> kind : attempt.components.entrySet()) {
            for (String name : kind.getValue()) {
                took(kind.getKey(), name);
            }
        }
    }
}
