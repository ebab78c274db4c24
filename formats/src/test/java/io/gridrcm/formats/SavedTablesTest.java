package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them give the graph that they mean, or a refusal with the cause. Slashes end lines. */
class SavedTablesTest {
    private static final ReadOptions DEFAULTS = ReadOptions.defaults();

    private final TextFiles files;

    SavedTablesTest(@TempDir Path folder) {
        files = new TextFiles(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            `source,target/#java,#jvm/%x,#java`                → #java>#jvm %x>#java
            `from to/#a #b/# a remark/#b c`                    → #a>#b #b>c
            `from,to,w/# a remark/#a,b,1/# padded,,`           → #a>b
            `#a,#b/c,#a/# a remark, long/#b,c`                 → #a>#b #b>c c>#a
            `#node1\tnode2/a\tb/c\td`                          → a>b c>d
            `#,source,target/1,a,b/2,c,d`                      → a>b c>d
            `from,to/007,7/7,+7`                               → 007>7 7>+7
            `from,to/3,2/1,2/1,3`                              → 1>2 1>3 3>2
            `source target/3 2/1 2/1 3`                        → 1>2 1>3 3>2
            `from,to,w/1,2,5/3,3,0`                            → 1>2 3>3
            `HostA,HostB/HostB,HostC`                          → HostA>HostB HostB>HostC
            `From stop,To stop/a,b/c,d`                        → a>b c>d
            `source_type,source,target_type,target/x,a,y,b`    → a>b
            `start_time,end_time,start_stop,end_stop/1,2,a,b`  → a>b
            `from,to/----,----/a,b`                            → a>b
            `s|1|a s|2|b/s|2|b s|3|c`                          → s|1|a>s|2|b s|2|b>s|3|c
            `who,whom,km/a,b,5/c,d,6`                          → a>b c>d
            `top,mid/1,2/2,3/3,4/mid,1`                        → 1>2 2>3 3>4 mid>1 top>mid
            `fig,yew,3/ash,elm,2`                              → ash>elm fig>yew
            `src,dst/a,b/SRC,DST/\ufeffsrc,dst/c,d`            → a>b c>d
            `from,to/a,b/Total,1`                              → a>b
            `from,to,w/1,2,5/Grand Total,,5/,,5`               → 1>2
            `id,from,to/1,1,2/2,2,3/Total,3,5`                 → 1>2 2>3
            `kind,from,to/part,1,2/total,2,3`                  → 1>2 2>3
            `total 5/total sum/sum 3/7 total`                  → 7>total sum>3 total>5 total>sum
            `from,to/Total,Shell/"NA","NULL"`                  → NA>NULL Total>Shell
            `<s>,the/the,<e>`                                  → <s>>the the><e>
            `from,to/x = [1],<html>/*part,{`                   → *part>{ x_=_[1]><html>
            `from,to/'=1+1,''@a/'b,'-c`                        → 'b>-c =1+1>'@a
            `from,to,note/a,b,"one/two,three/"/b,c,"say ""x\"""` → a>b b>c
            `"from" "to"/"1" "a\\"b" "c"/"2" "c" "d"`          → a"b>c c>d
            """)
    void readsTheEdgesThatAreMeant(String text, String edges) throws IOException {
        assertThat(read(text).edges().stream().map(edge -> edge.replace(' ', '_')))
                .containsExactly(edges.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            `"from","to"/"a","b"/"c",NA`         → line 3: an edge needs two vertices, but one is missing
            `from,to/1,2/NULL,3`                 → put NULL in quotes if it is a name
            `from,to/a,b/#N-A,b/\\N,b`           → line 4
            `fig,yew/ash,elm/elm,oak`            → give --header yes or --header no
            `bait prey/P0 P2/P0 P3`              → give --header yes or --header no
            `a,b/c,d/a,b/d,e`                    → give --header yes or --header no
            `3,2/1,2/1,3`                        → give --header no if it is an edge
            `a b/3 2/1 2/1 3`                    → give --header yes if it is an edge
            `#java,ann/ann,bob/bob,cy`           → could be a comment or an edge
            `user,item/ann,7/bob,8/cy,9/Total,3` → could be a row of totals or an edge
            `from,to/a,b/Subtotal,1/b,c`         → could be a row of totals or an edge
            `from,to/a,b/to,from/c,d`            → looks like another header
            `src,dst/a,b/Source,Target/c,d`      → looks like another header
            `from,to/a,b/b,c/Ergebnis,2`         → could be a row of totals or an edge
            `from,to,w/a,b,1/Total,Total,1`      → could be a row of totals or an edge
            `from;to/a;b/c;#NV`                  → put #NV in quotes
            `src_port,dst_port,src_ip,dst_ip/1,2,a,b` → several pairs of columns
            `Tag;Wer;Wem/Mo;a;b/Di;b;c/Mi;c;a`   → two others do
            `id,name,A,B,C/1,A,0,1,5/2,B,1,0,2/3,C,5,2,0` → two others do
            `0,1,2/0,1,5/1,2,7/0,2,20/2,3,1`     → or the header of pandas
            `from,to/a,b/Doe, J.,b/b,c`          → more fields than the table's 2
            """)
    void refusesWhatHasTwoReadings(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFirstEdgeIsConfirmedByAnyLaterRow() throws IOException {
        assertThat(read("fig,yew/" + "a,b/".repeat(20_000) + "b,yew").edges()).hasSize(20_002);
    }

    @Test
    void aLateLabelWithABlankIsNotCut() {
        assertThatThrownBy(() -> read("a b/b a/".repeat(100) + "a New York")).hasMessageContaining("line 201");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            `from,to,weight/a,b,5` → `from,to/b,c`        → do not have the same column of weights
            `from,to,km/a,b,5`     → `from,to,line/b,c,7` → do not have the same column of weights
            `id,from,to/1,10,20`   → `2,20,30`            → only one of them has a header
            """)
    void thePartsOfAGraphMustAgree(String first, String second, String cause) throws IOException {
        Input a = files.write("a", first.replace('/', '\n'));
        Input b = files.write("b", second.replace('/', '\n'));
        assertThatThrownBy(() -> TextFiles.weights(DEFAULTS, a, b)).hasMessageContaining(cause);
    }

    @Test
    void codesComeBackAsWrittenAndInAscendingOrder() throws IOException {
        assertThat(read("10001 02139/02139 02134/7 007").ids()).containsExactly("007", "7", "02134", "02139", "10001");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            `from,to,weight/a,b,2.5/b,c,"1,250"/c,d,"1,250.75"`  → 2.5 1250 1250.75
            `from;to;weight/a;b;2,5/b;c;1.250/c;d;1,250`         → 2.5 1250 1.25
            `from;to;weight/a;b;1.234.567/b;c;1 250/c;d;1'250.5` → 1234567 1250 1250.5
            `from,to,weight/a,b,1.250/b,c,3`                     → 1.25 3
            `u,v,key,road,length/1,2,0,main,50.5/2,3,0,side,70`  → 50.5 70
            `from,to,line,weight/a,b,7,1/b,c,9,2`                → 1 2
            `from,to,route_id,day,km/a,b,7,2024-01-05,4`         → 4
            `minutes,from,to/4,a,b/6,b,c`                        → 4 6
            `from,to,time/a,b,4/b,c,6`                           → 4 6
            `,A,B,C/A,0,"1,250.5",0/B,0,0,"2,000"/C,0,0,0`       → 1250.5 2000
            """)
    void readsTheWeightsThatAreMeant(String text, String weights) throws IOException {
        assertThat(weightsOf(text)).isEqualTo(weights);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            `from,to,weight/a,b,950/b,c,"1,250"`       → line 3: in '1,250', the comma may separate thousands
            `from;to;weight/a;b;950/b;c;1.250`         → line 3: in '1.250', the point may separate thousands
            `from,to,weight/a,b,950/b,c,1,250`         → line 3: 'b,c,1,250' has more than the table's 3 fields
            `from,to,weight/a,b,5/b,c,`                → line 3: the weight is missing
            `from,to,km/a,b,5/b,c,NA`                  → line 3: the weight is missing
            `1 2 5/2 3/3 4 6`                          → line 2: the weight is missing
            `from,to,line,minutes/a,b,7,1/b,c,9,1`     → line or minutes; choose one with --fields from,to,COLUMN
            `from,to,line,took/a,b,7,0:01/b,c,9,0:05`  → line or took
            `from,to,fare/a,b,USD 5/b,c,USD 7`         → leave the weights out with --fields from,to
            `from,to,distance/a,b,/b,c,`               → the weight is missing
            `from,to,km/1,2,1,250/2,3,1,500`           → has more than the table's 3 fields
            `from\tto\tkm/a\tb\t950/b\tc\t1.250`     → the point may separate thousands
            `from,to,length/a,b,5 km/b,c,7 km`         → value '5 km' is not a number
            """)
    void refusesDoubtfulWeightsOnlyWhenTheyAreNeeded(String text, String cause) throws IOException {
        assertThat(read(text).edges()).isNotEmpty();
        assertThatThrownBy(() -> weightsOf(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            `A,B,C,name/0,2,0,A/0,0,1,B/0,0,0,C`                                      → A>B B>C
            `,#a,#b,#c/#a,0,1,0/#b,0,0,1/#c,0,0,0`                                    → #a>#b #b>#c
            `,A,B,C,Total/A,0,2,0,2/B,0,0,1,1/C,0,0,0,0/Total,0,2,1,3`                → A>B B>C
            `,A,B,C/A,0,2,0/B,0,0,1/C,0,0,0/Total,0,2,1`                              → A>B B>C
            `,A,B,Total/A,0,2,0/B,0,0,1/Total,0,0,0`                                  → A>B B>Total
            """)
    void aDenseTableFollowsTheSameRules(String text, String edges) throws IOException {
        assertThat(read(text).format()).isEqualTo("dense");
        assertThat(read(text).edges()).containsExactly(edges.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void aFileHasOneEncodingWhereverItFirstShows(String charset) throws IOException {
        // Alone, the first label's bytes in Windows-1252 would be good UTF-8.
        String text = "from,to\n" + "a,b\n".repeat(40_000) + "Ã©,b\nb,José";
        assertThat(TextFiles.read(DEFAULTS, files.write("a", text.getBytes(Charset.forName(charset))))
                        .ids())
                .containsExactly("a", "b", "Ã©", "José");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            a.parquet → `PAR1\025\004`              → a Parquet table; save its table as CSV
            a.png     → `\211PNG/\032/`             → a PNG picture
            a.jpg     → `\377\330\377\340 JFIF`     → a JPEG picture
            a.pdf     → `%PDF-1.7/1 0 obj/2 0 obj`  → a PDF document
            a.xls     → `\320\317\021\340\241 \261` → an Excel workbook
            a.msh     → `(1 "meshio 5.3")/(2 3)`    → Fluent mesh, which is what meshio writes
            a.mtx     → `Not Found`                 → not a matrix
            a.mtx     → `Quota exceeded`            → named as Matrix Market
            a.npz     → `Access expired`            → named as npz
            """)
    void callsOtherFilesWhatTheyAre(String name, String text, String cause) throws IOException {
        Input file = files.write(name, text.replace('/', '\n').getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> TextFiles.read(DEFAULTS, file)).hasMessageContaining(cause);
    }

    @Test
    void callsAWorkbookOne() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String member : List.of("[Content_Types].xml", "xl/workbook.xml", "xl/worksheets/sheet1.xml")) {
                zip.putNextEntry(new ZipEntry(member));
                zip.write("<x/>".getBytes(StandardCharsets.UTF_8));
            }
        }
        assertThatThrownBy(() -> TextFiles.read(DEFAULTS, files.write("a", bytes.toByteArray())))
                .hasMessage("a: this is an Excel workbook; save its table as CSV");
    }

    private TextFiles.Reading read(String text) throws IOException {
        return files.read("a.csv", text.replace('/', '\n'));
    }

    private String weightsOf(String text) throws IOException {
        return String.join(" ", files.weights(DEFAULTS, text.replace('/', '\n')));
    }
}
