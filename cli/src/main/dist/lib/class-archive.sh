# Sourced by the start script. Sets $archive to a file that shortens Java's start, or to nothing, and $archive_option.
# It holds classes, and from Java 25 on it is an ahead-of-time cache, which also has them linked and profiled.
# An archive suits one Java and one folder, so it is made on first use. Java ignores one that does not suit it.

training=io.gridrcm.cli.internal.command.Training

# A heap of over 32 GB has wider pointers, and needs an archive that was made with them.
run_java() {
  "$java" -XX:MaxRAMPercentage=75 -XX:+UseG1GC -cp "$lib/gridrcm-cli.jar" "$@"
}

case ${version%%[!0-9]*} in
  '' | 1? | 2[0-4])
    archive_option=-XX:SharedArchiveFile
    # The dump is static because a dynamic one leaves out picocli, whose class files are too old for it.
    dump() {
      run_java -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=classes $training &&
        run_java -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=new.jsa
    }
    ;;
  *)
    archive_option=-XX:AOTCache options="$options -Xlog:aot*=off:stderr"
    dump() { run_java -XX:AOTCacheOutput=new.jsa $training; }
    ;;
esac

save_classes() (
  scratch=$lib/saving.$$
  trap 'rm -rf "$scratch"' EXIT
  trap 'rm -f "$lib/gridrcm.jsa.for"; exit 1' HUP INT TERM
  unset JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS
  mkdir "$scratch" && cd "$scratch" && dump && mv -f new.jsa "$lib/gridrcm.jsa"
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
case "${JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-}" in
  *-Xshare* | *-XX:*Shared* | *-XX:AOT* | *-XX:DumpLoaded*) ;; # Java refuses these beside a cache
  *) if [ -f "$lib/gridrcm.jsa" ]; then archive=$lib/gridrcm.jsa; fi ;;
esac
