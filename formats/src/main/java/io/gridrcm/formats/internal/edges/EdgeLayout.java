package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.text.LineFields;
import io.gridrcm.formats.internal.text.Sample;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out from a sample where a file's data starts and how it is written. Whatever it guesses, it warns of. */
final class EdgeLayout {
    private static final Pattern POINTED = Pattern.compile("[1-9]\\d{0,2}\\.000");
    private static final Pattern SPACED = Pattern.compile("^\\d{1,3} \\d{3}\t|^\\d+\t\\d{1,3} \\d{3}(\t|$)");

    final List<String> warnings = new ArrayList<>();
    final Heading heading;
    final Dialect dialect;
    final Remarks remarks;

    /** The sample's rows after the heading. The first may still be a size. */
    final Rows data;

    /** Whether the user has said that this is an edge list. */
    final boolean trusted;

    private final Content content;
    private final Sample sample;

    EdgeLayout(Content content, List<String> fields, boolean trusted) throws IOException {
        this.content = content;
        this.trusted = trusted;
        sample = Sample.of(content);
        Rows table = new Rows(sample.rows());
        heading = fields.isEmpty() ? Heading.of(table, sample.separator()) : chosenHeading(table, fields);
        data = table.from(heading.rows());
        Stream<Sample.Line> titles = table.first(heading.rows()).list().stream().map(Sample.Row::line);
        remarks = new Remarks(Stream.concat(sample.comments().stream(), titles).toList());
        boolean counter = isGuessed() && heading.dialect().startsWithEnds() && countsLabelledEdges();
        dialect = counter ? Dialect.positional(sample.separator(), 1) : heading.dialect();
        if (counter) {
            warn(data.get(0).line(), "the first column only counts the lines, and was skipped");
        }
        warnOfGuesses(table);
        warnOfThousands();
    }

    /** Whether nothing but their place says which columns are the ends. */
    boolean isGuessed() {
        return heading.evidence() != Heading.Evidence.STATED;
    }

    /** Whether the ends come first, as they do in every format that states a size among its data. */
    boolean isPositional() {
        return dialect.startsWithEnds();
    }

    /** The header's names, or else the last comment's, as {@code savetxt} writes a header, if it has one a column. */
    ColumnNames suggestedNames() {
        List<Sample.Line> comments = sample.comments();
        if (heading.rows() > 0 || comments.isEmpty()) {
            return heading.names();
        }
        String comment = comments.get(comments.size() - 1).text();
        List<String> words = List.of(comment.replaceFirst("^[#%\\s]++", "").split("[\\s,;|]++"));
        return words.size() == data.maxWidth() ? ColumnNames.of(words) : ColumnNames.NONE;
    }

    /** The lines after the heading and that many rows of data. */
    TextBody body(int rowsSkipped, int blockBytes) {
        int skipped = heading.rows() + rowsSkipped;
        if (skipped == 0) {
            return new TextBody(content, 0, 0, blockBytes);
        }
        Sample.Line last = sample.rows().get(skipped - 1).line();
        return new TextBody(content, last.end(), last.number(), blockBytes);
    }

    /** Some thousands of rows of data. */
    Rows moreData() throws IOException {
        return new Rows(sample.longer(content).rows()).from(heading.rows());
    }

    /** Whether that many rows follow the first row of data, as far as some thousands can show. */
    boolean isFollowedBy(long rows) throws IOException {
        Sample longer = sample.longer(content);
        long following = longer.rows().size() - heading.rows() - 1L;
        return longer.whole() ? rows == following : rows >= following;
    }

    Rows lastRows() throws IOException {
        return new Rows(sample.whole() ? data.from(Math.max(0, data.size() - 2)).list() : sample.lastRows(content));
    }

    void warn(Sample.Line line, String what) {
        warnings.add(Printable.of(content.name() + ", line " + line.number() + ": " + what));
    }

    BadInputException refusal(Sample.Line line, String cause) {
        return new BadInputException(content.name(), line.number(), cause);
    }

    private Heading chosenHeading(Rows table, List<String> fields) {
        Heading chosen = Heading.of(table, sample.separator(), fields);
        String given = "--fields " + Printable.quote(String.join(",", fields));
        if (chosen == null) {
            String first = table.size() == 0 ? "" : table.get(0).line().text();
            throw new BadInputException(
                    content.name(),
                    given + " must be numbers from 1 or names in the header, and the" + " file starts with "
                            + Printable.quote(first));
        }
        Dialect columns = chosen.dialect();
        int last = Math.max(columns.weight(), Math.max(columns.source(), columns.target()));
        if (last >= table.maxWidth() || columns.source() == columns.target()) {
            throw new BadInputException(
                    content.name(),
                    given + " must be different columns among the " + table.maxWidth() + " that the file has");
        }
        return chosen;
    }

    /** As in {@code 1,ann,bob}, whose edge cannot be from the line's number to {@code ann}. */
    private boolean countsLabelledEdges() {
        return data.size() > 2
                && data.firstColumnCounts()
                && data.all(row -> row.width() > 2 && !row.hasNumberAt(1) && !row.hasEdgeData())
                && !Collections.disjoint(data.valuesIn(1), data.valuesIn(2));
    }

    private void warnOfGuesses(Rows table) {
        if (heading.evidence() == Heading.Evidence.ROW_NUMBERS) {
            warn(
                    table.get(heading.rows() - 1).line(),
                    "the first column has no name, and was skipped as the rows' numbers");
        }
        if (heading.evidence() != Heading.Evidence.NONE) {
            return;
        }
        for (Sample.Row title : table.first(heading.rows()).list()) {
            warn(title.line(), Printable.quote(title.line().text()) + " was skipped as a heading");
        }
        if (data.size() > 1 && looksLikeNames(data.get(0))) {
            Sample.Line line = data.get(0).line();
            warn(line, Printable.quote(line.text()) + " was read as an edge; if it is a header, start it with #");
        }
    }

    private boolean looksLikeNames(Sample.Row first) {
        return first.width() >= 2
                && !first.hasNumberAt(0)
                && !first.hasEdgeData()
                && Collections.disjoint(
                        first.fields().subList(0, 2), data.from(1).valuesIn(0, 2));
    }

    /** A spreadsheet may print the id 5000 as 5.000 or 5 000, both of which start with a good 5. */
    private void warnOfThousands() {
        for (Sample.Row row : data.list()) {
            boolean pointed = IntStream.of(dialect.source(), dialect.target())
                    .anyMatch(end -> POINTED.matcher(row.field(end)).matches());
            if (pointed
                    || (sample.separator() == LineFields.BLANKS
                            && SPACED.matcher(row.line().text()).find())) {
                warn(row.line(), "a point or a space in an id was not read as a thousands separator");
                return;
            }
        }
    }
}
