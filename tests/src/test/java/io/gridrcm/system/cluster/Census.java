package io.gridrcm.system.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What a JVM holds after a full collection, as {@code jcmd} sees it from outside.
 *
 * @param objectsOfJobs the drivers, cells, their hosts and feeders
 */
record Census(long heapBytes, long objectsOfJobs, Map<String, Long> bytesByClass) {
    private static final Pattern OF_A_JOB =
            Pattern.compile("io\\.gridrcm\\..*\\.(Driver|CellHost|CellActor|Cell|Feeder)");

    static Census of(Jvm process) throws IOException {
        long heapBytes = 0;
        long objects = 0;
        Map<String, Long> bytesByClass = new HashMap<>();
        for (String line : jcmd(process, "GC.class_histogram")) {
            List<String> words = List.of(line.strip().split(" +"));
            if (words.get(0).equals("Total")) {
                heapBytes = Long.parseLong(words.get(2));
            } else if (words.get(0).matches("\\d+:") && words.size() > 3) {
                bytesByClass.put(words.get(3), Long.parseLong(words.get(2)));
                objects += OF_A_JOB.matcher(words.get(3)).matches() ? Long.parseLong(words.get(1)) : 0;
            }
        }
        return new Census(heapBytes, objects, bytesByClass);
    }

    /** The classes that have gained the most bytes. */
    List<String> growthSince(Census earlier) {
        Map<String, Long> growth = new HashMap<>(bytesByClass);
        earlier.bytesByClass.forEach((name, bytes) -> growth.merge(name, -bytes, Long::sum));
        return growth.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(16)
                .map(Object::toString)
                .toList();
    }

    /** The names of the Java threads. */
    static List<String> threadsOf(Jvm process) throws IOException {
        return jcmd(process, "Thread.print").stream()
                .filter(line -> line.matches("\".*\" #\\d+ .*"))
                .map(line -> line.substring(1, line.indexOf('"', 1)))
                .toList();
    }

    private static List<String> jcmd(Jvm process, String command) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        return process.applyTool(jcmd, "-J-XX:TieredStopAtLevel=1", "PID", command)
                .lines()
                .toList();
    }
}
