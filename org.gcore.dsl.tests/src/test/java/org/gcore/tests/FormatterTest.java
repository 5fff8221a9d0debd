package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.Language;
import org.gcore.dsl.ide.format.Formatter;
import org.gcore.dsl.model.Select;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Tokens;
import org.gcore.tests.support.Corpus;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
    private static final List<String> GAPS =
            List.of(" ", "\n", "\n\n\n", " /* a */ ", " // b\n", "\n// c\n\n", "\n/* d\n  e */", "\t");

    private static Source source(String text) {
        return new Source("test.gcore", Gcore.GRAPHS, text);
    }

    private static String format(String text) {
        return Formatter.format(source(text)).orElseThrow(() -> new AssertionError("does not parse: " + text));
    }

    static Stream<String> corpus() throws IOException {
        return Corpus.all().stream()
                .filter(text -> !Gcore.COMPILER.checkSyntax(source(text)).hasErrors());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("corpus")
    void keepsModelAndCommentsAndIsStable(String text) {
        check(text);
        Random random = Seeds.random(text.hashCode() + Long.getLong("seed", 0));
        List<Replacement> noise = Language.TOKENS.of(text).stream()
                .filter(token -> !token.text().matches("[\\d.].*") && random.nextInt(4) == 0)
                .map(token -> Replacement.insertion(token.offset(), GAPS.get(random.nextInt(GAPS.size()))))
                .map(gap -> Replacement.insertion(gap.offset(), " " + gap.text()))
                .toList();
        check(Replacement.apply(text, noise));
    }

    private static void check(String text) {
        String once = format(text);
        assertThat(format(once)).as(text).isEqualTo(once);
        assertThat(comments(once)).isEqualTo(comments(text));
        assertThat(Replacement.apply(text, Formatter.replacements(source(text))))
                .isEqualTo(once);
        Compilation before = Gcore.COMPILER.check(source(text));
        Compilation after = Gcore.COMPILER.check(source(once));
        assertThat(EcoreUtil.equals(before.file(), after.file())).as(once).isTrue();
        assertThat(columns(after)).isEqualTo(columns(before));
        assertThat(after.diagnostics().stream().map(Diagnostic::code))
                .as(once)
                .containsExactlyElementsOf(
                        before.diagnostics().stream().map(Diagnostic::code).toList());
    }

    private static List<String> comments(String text) {
        return Language.TOKENS.withComments(text).stream()
                .filter(Tokens.Item::isComment)
                .map(Tokens.Item::text)
                .toList();
    }

    private static List<String> columns(Compilation compilation) {
        return Syntax.all(compilation.file(), Select.class).stream()
                .flatMap(select -> select.getItems().stream())
                .map(Syntax::columnName)
                .toList();
    }

    @Test
    void givesEachClauseALine() {
        assertThat(
                        format(
                                "use g;graph view v as(path s=( a )-[ e : x|y ]->( b )cost e.w construct(a)-/@p:r{c:=c}/->(b)"
                                        + "match(a{k=-1})-/2 shortest p< ~s * {1..3} (:t|:u)? >cost c/->(b)optional(b)<--(z)where z.order is null);\n\n\n"
                                        + "select count( * ),n.date as d // why\nmatch(n)where exists(select 1 match(n)->())order by d desc limit 1 offset ?1"))
                .isEqualTo("""
                        USE g;
                        GRAPH VIEW v AS (
                          PATH s = (a)-[e:x|y]->(b) COST e.w
                          CONSTRUCT (a)-/@p:r {c := c}/->(b)
                          MATCH (a {k = -1})-/2 SHORTEST p <~s*{1..3} (:t | :u)?> COST c/->(b)
                          OPTIONAL (b)<--(z)
                            WHERE z.order IS NULL);

                        SELECT count( * ), n.date AS d // why
                        MATCH (n)
                        WHERE EXISTS (SELECT 1 MATCH (n)->())
                        ORDER BY d DESC
                        LIMIT 1 OFFSET ?1
                        """);
    }

    @Test
    void breaksWhatDoesNotFit() {
        assertThat(
                        format(
                                "SELECT a MATCH (a:Person)-[:knows]->(b:Person), (b)-[:worksAt]->(company:Company), (company)-[:isLocatedIn]->(city:City) "
                                        + "WHERE a.firstName = 'John' AND EXISTS (SELECT post MATCH (a)<-[:has_creator]-(post:Post)-[:has_tag]->(tag:Tag) WHERE tag.name = 'Wagner')"))
                .isEqualTo("""
                        SELECT a
                        MATCH (a:Person)-[:knows]->(b:Person),
                              (b)-[:worksAt]->(company:Company),
                              (company)-[:isLocatedIn]->(city:City)
                        WHERE a.firstName = 'John'
                          AND EXISTS (
                            SELECT post
                            MATCH (a)<-[:has_creator]-(post:Post)-[:has_tag]->(tag:Tag)
                            WHERE tag.name = 'Wagner')
                        """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "// only",
                "SELECT 1 MATCH (a)-/ /->(b)",
                "SELECT [1 .. .5] AS x, - -1 AS y, 1 . a AS z",
                "SELECT ? AS x, 2 / /* c */ 3 AS y",
                "CONSTRUCT ( = n), (m = n GROUP n.a, 1 :A :B {a := 1 b := 2}) MATCH (n)",
                "SELECT 1 MATCH (a)< - >(b)",
                "SELECT 1 MATCH (a)-/<_ _ :a :b !>/->(b) WHERE a.x < -1"
            })
    void keepsTokensApart(String text) {
        if (Gcore.COMPILER.checkSyntax(source(text)).hasErrors()) {
            assertThat(Formatter.replacements(source(text))).isEmpty();
        } else {
            check(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void commandKeepsEncodingMarkAndLineEnds(String encoding, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.gcore"), "\uFEFFselect 'é' as x\r\nmatch(n)".getBytes(encoding));
        assertThat(Gcore.command("fmt", "--check", folder).err())
                .startsWith(file + ":1:1: error: this source is not formatted");
        assertThat(Gcore.command("fmt", folder).status()).isZero();
        assertThat(file).hasBinaryContent("\uFEFFSELECT 'é' AS x\r\nMATCH (n)\r\n".getBytes(encoding));
        assertThat(Gcore.command("fmt", "--check", folder)).isEqualTo(new Gcore.Outcome(0, "", ""));
    }

    @Test
    void commandLeavesABrokenFileAloneAndGoesOn(@TempDir Path folder) throws IOException {
        Path broken = Files.writeString(folder.resolve("a.gcore"), "select   (");
        Path sound = Files.writeString(folder.resolve("b.gcore"), "select   1");
        Gcore.Outcome outcome = Gcore.command("fmt", folder);
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).contains(broken + ":1:11: error");
        assertThat(broken).hasContent("select   (");
        assertThat(sound).hasContent("SELECT 1\n");
        assertThat(Gcore.withInput("select  2", "fmt", "-")).isEqualTo(new Gcore.Outcome(0, "SELECT 2\n", ""));
    }
}
