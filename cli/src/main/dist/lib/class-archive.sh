# Sourced by the start script. Sets $archive to a class-data archive, which shortens Java's start, or to nothing.
# An archive suits one Java and one folder, so it is made on first use. Java ignores one that does not suit it.

list_classes() {
  "$java" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$scratch/list" -jar "$lib/gridrcm-cli.jar" "$@" >/dev/null &&
    cat "$scratch/list"
}

# One that is just large enough for threads.
print_matrix() {
  awk 'BEGIN {
    n = 70000
    print "%%MatrixMarket matrix coordinate real symmetric"
    print n, n, n - 1
    for (i = 2; i <= n; i++) print i, int(i / 2), i % 7 ".5"
  }'
}

# The usual commands, from text and from a binary file.
list_usual_classes() {
  list_classes order a.mtx -o p.txt --matrix-out a.npz &&
    list_classes order a.npz -o p.npy --json &&
    list_classes permute a.npz --permutation p.npy -o b.mtx &&
    list_classes analyze sssp a.npz --source 1 --weights abs -o v.npy &&
    list_classes analyze components a.mtx -o v.txt
}

# The dump is static because a dynamic one leaves out picocli, whose class files are too old for it.
save_classes() (
  scratch=$lib/saving.$$
  trap 'rm -rf "$scratch"' EXIT
  trap 'rm -f "$lib/gridrcm.jsa.for"; exit 1' HUP INT TERM
  unset JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS
  mkdir "$scratch" && cd "$scratch" &&
    print_matrix >a.mtx &&
    list_usual_classes >"$scratch/lists" &&
    awk '{ sub(/ id: .*/, "") } !listed[$0]++' "$scratch/lists" >"$scratch/classes" &&
    "$java" -XX:+UseG1GC -Xshare:dump "-XX:SharedClassListFile=$scratch/classes" "-XX:SharedArchiveFile=$scratch/new.jsa" \
      -cp "$lib/gridrcm-cli.jar" &&
    mv -f "$scratch/new.jsa" "$lib/gridrcm.jsa"
)

lib=$(CDPATH='' cd -P -- "$lib" && pwd)
wanted="Java $version at $java, jars in $lib"
saved=
if [ -r "$lib/gridrcm.jsa.for" ]; then IFS= read -r saved <"$lib/gridrcm.jsa.for" || :; fi

# The note comes first, so that other runs do not start the same work, and a dump that fails is not tried again.
if [ "$saved" != "$wanted" ] && [ -w "$lib" ] && (printf '%s\n' "$wanted" >"$lib/gridrcm.jsa.for") 2>/dev/null; then
  if [ -t 2 ]; then echo "gridrcm: preparing a quicker start, which happens once" >&2; fi
  save_classes </dev/null >/dev/null 2>&1 || :
fi

archive=
if [ -f "$lib/gridrcm.jsa" ]; then archive=$lib/gridrcm.jsa; fi
