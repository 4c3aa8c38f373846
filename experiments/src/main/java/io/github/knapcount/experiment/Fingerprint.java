package io.github.knapcount.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 hash of a sequence of values. Old folders hold such hashes, so what goes in must never change. */
final class Fingerprint {
    private final MessageDigest digest;

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static String of(Path file) {
        Fingerprint contents = new Fingerprint();
        try (InputStream in = Files.newInputStream(file)) {
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), contents.digest));
        } catch (IOException unreadable) {
            throw new InputException("cannot read " + file + "; check the path and its permissions");
        }
        return contents.finish();
    }

    void add(Object... values) {
        for (Object value : values) {
            String text = value.toString();
            digest.update((text.length() + ":" + text).getBytes(UTF_8));
        }
    }

    String finish() {
        // The letter keeps a spreadsheet from reading a number.
        return "x" + HexFormat.of().formatHex(digest.digest(), 0, 10);
    }
}
