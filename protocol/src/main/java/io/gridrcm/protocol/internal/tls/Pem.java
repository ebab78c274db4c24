package io.gridrcm.protocol.internal.tls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** Reads PEM files. A bad one is an {@link IllegalArgumentException} that names it, and shows none of its content. */
final class Pem {
    private static final int MAX_BYTES = 1 << 22;

    private Pem() {}

    /** At least one, in the file's order. */
    static List<X509Certificate> certificates(Path file) {
        List<X509Certificate> certificates = new ArrayList<>();
        for (byte[] der : blocks(file, "CERTIFICATE")) {
            try {
                certificates.add((X509Certificate)
                        CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(der)));
            } catch (CertificateException e) {
                throw new IllegalArgumentException(file + " holds a damaged certificate", e);
            }
        }
        if (certificates.isEmpty()) {
            throw new IllegalArgumentException(file + " holds no PEM certificate");
        }
        return certificates;
    }

    static PrivateKey privateKey(Path file, String algorithm) throws GeneralSecurityException {
        List<byte[]> keys = blocks(file, "PRIVATE KEY");
        if (keys.isEmpty()) {
            throw new IllegalArgumentException(
                    file + " holds no unencrypted PKCS #8 key; 'openssl pkey -in OLD -out NEW' converts other kinds");
        }
        return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(keys.get(0)));
    }

    private static List<byte[]> blocks(Path file, String label) {
        Pattern block = Pattern.compile("-----BEGIN " + label + "-----([^-]*)-----END " + label + "-----");
        try (InputStream in = Files.newInputStream(file)) {
            return block.matcher(new String(in.readNBytes(MAX_BYTES), ISO_8859_1))
                    .results()
                    .map(match -> Base64.getMimeDecoder().decode(match.group(1)))
                    .toList();
        } catch (IOException e) {
            throw new IllegalArgumentException(file + (Files.exists(file) ? " cannot be read" : " does not exist"), e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + " is damaged", e);
        }
    }
}
