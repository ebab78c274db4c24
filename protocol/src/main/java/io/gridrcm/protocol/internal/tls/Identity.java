package io.gridrcm.protocol.internal.tls;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;

/** A current certificate and its key. Both are checked on reading, since a failed handshake tells little. */
public final class Identity {
    private static final Map<String, String> SIGNATURE_OF_KEY =
            Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");

    private final Path file;
    private final List<X509Certificate> chain;
    private final PrivateKey key;

    /** Any intermediates follow the certificate in its file. Throws {@link IllegalArgumentException} for a bad file. */
    public Identity(Path certificateFile, Path keyFile) {
        file = certificateFile;
        chain = Pem.certificates(certificateFile);
        requireCurrent(chain.get(0));
        key = keyOf(chain.get(0).getPublicKey(), keyFile);
    }

    Path file() {
        return file;
    }

    X509Certificate[] chain() {
        return chain.toArray(X509Certificate[]::new);
    }

    PrivateKey key() {
        return key;
    }

    private void requireCurrent(X509Certificate own) {
        try {
            own.checkValidity();
        } catch (CertificateExpiredException | CertificateNotYetValidException e) {
            throw new IllegalArgumentException(
                    file + " is valid only from " + own.getNotBefore().toInstant() + " to "
                            + own.getNotAfter().toInstant(),
                    e);
        }
    }

    private PrivateKey keyOf(PublicKey certified, Path keyFile) {
        String algorithm = SIGNATURE_OF_KEY.get(certified.getAlgorithm());
        if (algorithm == null) {
            throw new IllegalArgumentException(
                    file + " certifies a key of type " + certified.getAlgorithm() + "; use RSA, EC or EdDSA");
        }
        String mismatch = keyFile + " is not the key of " + file;
        try {
            PrivateKey candidate = Pem.privateKey(keyFile, certified.getAlgorithm());
            Signature signature = Signature.getInstance(algorithm);
            signature.initSign(candidate);
            signature.update(certified.getEncoded());
            byte[] signed = signature.sign();
            signature.initVerify(certified);
            signature.update(certified.getEncoded());
            if (!signature.verify(signed)) {
                throw new IllegalArgumentException(mismatch);
            }
            return candidate;
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException(mismatch, e);
        }
    }
}
