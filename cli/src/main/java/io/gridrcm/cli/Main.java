package io.gridrcm.cli;

import io.gridrcm.cli.internal.command.RootCommand;
import io.gridrcm.cli.internal.console.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/** The {@code gridrcm} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // System.out would hide a full disk.
        System.exit(run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
    }

    /** Runs one command line and returns its exit status: 0, 2 for bad usage or input, or 1 for anything else. */
    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        return RootCommand.execute(args, new Terminal(in, out, err, Boolean.getBoolean("gridrcm.terminal")));
    }
}
