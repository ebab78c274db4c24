package io.gridrcm.system;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

/** Spells out what a program may link against. {@link #main} prints the lines to choose from. */
public final class Signatures {
    private Signatures() {}

    /** Takes the names of classes. */
    public static void main(String[] names) throws ClassNotFoundException {
        for (String name : names) {
            of(Class.forName(name)).forEach(System.out::println);
        }
    }

    /** Each line starts with the class's name. A class that is not public has none. */
    static List<String> of(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return List.of();
        }
        return Stream.of(
                        Stream.of(type.toGenericString()),
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Stream.of(type.getGenericInterfaces()))
                                .map(parent -> "is a " + parent.getTypeName()),
                        Stream.of(type.getConstructors()).map(Executable::toGenericString),
                        Stream.of(type.getDeclaredMethods())
                                .filter(Signatures::isOffered)
                                .map(Executable::toGenericString),
                        Stream.of(type.getDeclaredFields())
                                .filter(Signatures::isOffered)
                                .map(Field::toGenericString))
                .flatMap(lines -> lines)
                .filter(line -> !line.contains(".internal."))
                .map(line -> type.getName() + " "
                        + line.replace(type.getName() + ".", "").replace("java.lang.", ""))
                .sorted()
                .toList();
    }

    private static boolean isOffered(Member member) {
        return Modifier.isPublic(member.getModifiers()) && !member.isSynthetic();
    }
}
