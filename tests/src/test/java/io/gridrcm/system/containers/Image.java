package io.gridrcm.system.containers;

import java.nio.file.Path;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.images.builder.ImageFromDockerfile;

/** The image of {@code deploy/Dockerfile}, built once, on the base that {@code BASE_IMAGE} names or else its own. */
final class Image {
    static final long MEMORY_LIMIT = 1L << 30;

    private static final ImageFromDockerfile BUILT = fromDockerfile();

    private Image() {}

    /** A container, not yet started, that runs {@code gridrcm} with these arguments. */
    static GenericContainer<?> container(String... arguments) {
        GenericContainer<?> container = new GenericContainer<>(BUILT);
        return container
                .withCommand(arguments)
                .withCreateContainerCmdModifier(create -> create.getHostConfig().withMemory(MEMORY_LIMIT));
    }

    private static ImageFromDockerfile fromDockerfile() {
        ImageFromDockerfile image = new ImageFromDockerfile().withFileFromPath(".", Path.of("../deploy"));
        String base = System.getenv("BASE_IMAGE");
        return base == null ? image : image.withBuildArg("BASE_IMAGE", base);
    }
}
