package io.gridrcm.formats.internal.format.octave;

import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Walks the variables of a file to find the one to read. Members follow their struct or cell with no closing mark, so
 * only their count tells where it ends.
 */
final class OctaveDirectory {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_NAMES = 20;
    private static final int MAX_HEADER_BYTES = 256;
    private static final Pattern HEADER = Pattern.compile("[#%]\\s*+(\\w++):\\s*+(.*)");

    private final @Nullable String wanted;
    private final Deque<OctaveVariable> open = new ArrayDeque<>(); // the innermost first
    private final List<OctaveVariable> all = new ArrayList<>();
    private final List<OctaveVariable> fitting = new ArrayList<>();

    private OctaveDirectory(@Nullable String wanted) {
        this.wanted = wanted;
    }

    /** The variable of that name, or else the only square matrix. */
    static OctaveVariable choose(Content content, Reading reading) throws IOException {
        OctaveDirectory listing = new OctaveDirectory(reading.variable());
        LineCursor.read(content, reading.blockBytes(), listing::walk);
        try {
            return listing.choice(reading.anyShape());
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
    }

    private OctaveVariable choice(boolean anyShape) throws BadContentException {
        if (fitting.size() > 1) {
            throw new BadContentException(
                    wanted == null
                            ? "there are several square matrices: " + names(fitting) + "; choose one with --variable"
                            : "several variables are named " + Printable.quote(wanted));
        }
        if (fitting.isEmpty()) {
            boolean oblong = all.size() == 1 && all.get(0).isMatrix() && all.get(0).rows != all.get(0).columns;
            if (oblong && anyShape && wanted == null) {
                return all.get(0);
            }
            String lack = oblong ? "the matrix is not square" : "there is no square matrix";
            throw new BadContentException((wanted == null ? lack : "there is no variable " + Printable.quote(wanted))
                    + "; the file holds " + (all.isEmpty() ? "no Octave variable" : names(all)));
        }
        if (!fitting.get(0).isMatrix()) {
            throw new BadContentException("the variable " + fitting.get(0) + " is no matrix of two dimensions");
        }
        return fitting.get(0);
    }

    private static String names(List<OctaveVariable> variables) {
        return variables.stream().limit(MAX_NAMES).map(OctaveVariable::toString).collect(Collectors.joining(", "))
                + (variables.size() > MAX_NAMES ? " and more" : "");
    }

    private void walk(LineCursor lines) throws IOException {
        TextBlock text = lines.text();
        while (lines.next()) {
            lines.separateAt(OctaveReader.PUNCTUATION);
            if (!text.nextWordOrComment()) {
                continue;
            }
            if (text.isComment()) {
                readHeader(lines);
            } else if (!open.isEmpty()) {
                tally(open.getFirst(), text);
            }
        }
        closeFinished();
        if (!open.isEmpty()) {
            throw new BadContentException("the file is cut off in the variable " + open.getFirst());
        }
    }

    private static void tally(OctaveVariable variable, TextBlock text) {
        variable.lastLine = text.lineNumber();
        variable.dataLines++;
        do {
            variable.nonzeroWords += text.natural() == 0 ? 0 : 1;
        } while (text.nextWord());
    }

    private void readHeader(LineCursor lines) throws IOException {
        ByteBuffer bytes = lines.text().line();
        bytes.limit(Math.min(bytes.limit(), bytes.position() + MAX_HEADER_BYTES));
        String line = StandardCharsets.UTF_8.decode(bytes).toString();
        Matcher header = HEADER.matcher(line.strip());
        if (!header.matches()) {
            return;
        }
        if (header.group(1).equals("name")) {
            begin(header.group(2));
        } else if (!open.isEmpty()) {
            describe(open.getFirst(), header.group(1), header.group(2), lines);
        }
    }

    private void describe(OctaveVariable variable, String key, String value, LineCursor lines) throws IOException {
        switch (key) {
            case "type" -> {
                if (!variable.type.isEmpty()) {
                    throw new BadContentException("a variable has a type but no name");
                }
                variable.type = value.replaceFirst("^global ", "");
            }
            case "nnz" -> variable.declaredEntries = count(key, value);
            case "rows" -> variable.rows = count(key, value);
            case "columns" -> setColumns(variable, count(key, value));
            case "size" -> {
                variable.rows = count(key, value);
                variable.columns = variable.rows;
            }
            case "orient" -> variable.byColumn = value.equals("c");
            case "ndims" -> readDimensions(variable, count(key, value), lines);
            case "length" -> {
                if (variable.is("string")) {
                    skipCharacters(count(key, value), lines);
                } else {
                    variable.members = count(key, value);
                }
            }
            default -> {
                return;
            }
        }
        variable.lastHeaderLine = lines.number();
    }

    private static void setColumns(OctaveVariable variable, long columns) {
        variable.columns = columns;
        if (variable.type.equals("cell")) {
            variable.members = (long) ((double) variable.rows * columns);
        }
    }

    /** Further dimensions count as columns. */
    private static void readDimensions(OctaveVariable variable, long dimensions, LineCursor lines) throws IOException {
        if (!lines.nextData()) {
            throw new BadContentException("the file is cut off in the variable " + variable);
        }
        variable.dimensions = dimensions;
        variable.byColumn = true;
        variable.rows = lines.count("a dimension");
        double columns = 1;
        for (long dimension = 1; dimension < dimensions; dimension++) {
            columns *= (double) lines.then("last dimension").count("a dimension");
        }
        setColumns(variable, (long) columns);
    }

    /** A string may hold lines that look like headers. */
    private static void skipCharacters(long length, LineCursor lines) throws IOException {
        long left = length;
        while (left > 0 && lines.next()) {
            left -= lines.text().line().remaining() + 1;
        }
    }

    private static long count(String key, String value) throws BadContentException {
        long count = NumberIds.parse(value).orElse(-1);
        if (count < 0) {
            throw new BadContentException(key + " " + Printable.quote(value) + " is not a count");
        }
        return count;
    }

    private void begin(String name) throws BadContentException {
        closeFinished();
        if (open.size() == MAX_DEPTH) {
            throw new BadContentException("variables are nested deeper than the limit of " + MAX_DEPTH);
        }
        OctaveVariable parent = open.peekFirst();
        if (parent == null) {
            open.push(new OctaveVariable(name));
            return;
        }
        parent.membersSeen++;
        OctaveVariable member =
                new OctaveVariable(parent.name + (parent.is("cell") ? "{" + parent.membersSeen + "}" : "." + name));
        member.captured = parent.captured || parent.is("function");
        open.push(member);
    }

    private void closeFinished() {
        while (!open.isEmpty() && open.getFirst().membersSeen >= open.getFirst().members) {
            OctaveVariable variable = open.pop();
            boolean square = variable.isMatrix() && variable.rows == variable.columns && variable.rows > 0;
            if (wanted == null ? square && !variable.captured : variable.name.equals(wanted)) {
                keep(fitting, variable);
            }
            if (!variable.captured && (open.isEmpty() || variable.isMatrix())) {
                keep(all, variable);
            }
        }
    }

    private static void keep(List<OctaveVariable> variables, OctaveVariable variable) {
        if (variables.size() <= MAX_NAMES) {
            variables.add(variable);
        }
    }
}
