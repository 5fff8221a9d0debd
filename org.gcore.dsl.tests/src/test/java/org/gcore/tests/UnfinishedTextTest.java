package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.gcore.dsl.GCoreStandaloneSetup;
import org.gcore.dsl.SourceReader;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.Language;
import org.gcore.dsl.ide.diagram.Diagrams;
import org.gcore.dsl.ide.format.Formatter;
import org.gcore.dsl.ide.run.Preparation;
import org.gcore.dsl.ide.services.Completion;
import org.gcore.dsl.ide.services.Folding;
import org.gcore.dsl.ide.services.Gremlin;
import org.gcore.dsl.ide.services.Hovers;
import org.gcore.dsl.ide.services.Outline;
import org.gcore.dsl.ide.services.Problems;
import org.gcore.dsl.ide.services.QuickFixes;
import org.gcore.dsl.ide.services.Signatures;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ide.workspace.Occurrence;
import org.gcore.dsl.ide.workspace.Settings;
import org.gcore.dsl.ide.workspace.Workspace;
import org.gcore.dsl.services.GCoreGrammarAccess;
import org.gcore.dsl.syntax.Repair;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.dsl.syntax.Tokens;
import org.gcore.tests.support.Corpus;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Seeds;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The editor services take every state that a text passes through while it is typed. */
class UnfinishedTextTest {
    private static final Workspace WORKSPACE = new Workspace(SourceReader.FILES, () -> {});
    private static final String NOISE = "()[]{}<>-/:;,.'\"`@~$?*\\ \nx1é";
    private static List<String> queries;

    @BeforeAll
    static void read() throws IOException {
        queries = Corpus.cases().stream()
                .map(query -> query.replaceAll("(?m)^//.*\n", ""))
                .toList();
        WORKSPACE.setSettings(new Settings(
                false, Gcore.GRAPHS.resolve("social.json").toAbsolutePath().toString(), Map.of(), true));
    }

    @AfterAll
    static void close() {
        WORKSPACE.close();
    }

    @ParameterizedTest
    @MethodSource("org.gcore.tests.support.Seeds#all")
    void servicesAnswerWithinTheText(long seed) {
        Random random = Seeds.random(seed);
        String whole =
                queries.get(random.nextInt(queries.size())) + ";\n" + queries.get(random.nextInt(queries.size()));
        int caret = random.nextInt(whole.length() + 1);
        String text = whole.substring(0, caret)
                + whole.substring(
                        Math.min(whole.length(), caret + (seed % 2 == 0 ? whole.length() : random.nextInt(12))));
        try {
            ask(
                    WORKSPACE.analyse(WORKSPACE.editUntitled("untitled:1", text)),
                    caret,
                    random.nextInt(text.length() + 1));
        } catch (RuntimeException e) {
            throw new AssertionError("at " + caret + " of " + text, e);
        }
    }

    @ParameterizedTest
    @MethodSource("someSeeds")
    void servicesAnswerAtEveryOffsetOfABrokenText(long seed) {
        Random random = Seeds.random(seed);
        StringBuilder broken = new StringBuilder(queries.get(random.nextInt(queries.size())));
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(broken.length() + 1);
            broken.replace(at, at + random.nextInt(3), String.valueOf(NOISE.charAt(random.nextInt(NOISE.length()))));
        }
        String text = broken.toString();
        try {
            ask(
                    WORKSPACE.analyse(WORKSPACE.editUntitled("untitled:1", text)),
                    IntStream.rangeClosed(0, text.length()).toArray());
        } catch (RuntimeException e) {
            throw new AssertionError(text, e);
        }
    }

    static LongStream someSeeds() {
        return Seeds.all().filter(seed -> seed % 10 == 0);
    }

    @Test
    void aTextBeyondTheLimitsGetsItsDiagnosticAndNoModel() {
        Analysis analysis = WORKSPACE.analyse(WORKSPACE.editUntitled("untitled:1", "SELECT n + " + "(".repeat(50_000)));
        ask(analysis, 0, 8, 50_000);
        assertThat(Problems.of(analysis)).extracting(Diagnostic::code).containsExactly(Code.TOO_COMPLEX);
    }

    private static void ask(Analysis analysis, int... carets) {
        String text = analysis.source().text();
        for (Occurrence name : analysis.model().occurrences()) {
            assertThat(name.region().text()).as(text).isNotBlank();
            Hovers.at(analysis, name.region().offset())
                    .ifPresent(info -> assertThat(info.headline()).isNotBlank());
        }
        Outline.of(analysis)
                .forEach(entry -> assertThat(
                                entry.region().touches(entry.selection().offset()))
                        .as(text)
                        .isTrue());
        Folding.of(analysis).forEach(fold -> assertThat(fold.region().text()).contains("\n"));
        assertThat(Gremlin.of(analysis)).startsWith("// ");
        Problems.of(analysis)
                .forEach(problem -> QuickFixes.of(analysis, problem)
                        .forEach(fix -> assertThat(Replacement.apply(text, fix.replacements()))
                                .as(fix.title())
                                .isNotEqualTo(text)));
        assertThat(Replacement.apply(text, Formatter.replacements(analysis.source())))
                .isEqualToIgnoringWhitespace(Formatter.format(analysis.source()).orElse(text));
        for (int caret : carets) {
            Hovers.at(analysis, caret)
                    .ifPresent(info -> assertThat(info.headline()).isNotBlank());
            Completion.Proposals proposals = Completion.at(analysis, caret);
            assertThat(proposals.replaced().touches(caret)).as(text).isTrue();
            assertThat(proposals.all())
                    .as(text)
                    .noneMatch(proposal -> proposal.toString().contains(Repair.PROBE));
            Signatures.at(analysis, caret)
                    .ifPresent(signature -> assertThat(text)
                            .containsIgnoringCase(signature.manual().function().spelling()));
            assertThat(Diagrams.at(analysis, caret)).isNotEmpty();
            Preparation run = Preparation.at(analysis, caret);
            assertThat(run.job() == null).isEqualTo(run.failure() != null);
        }
    }

    @Test
    void everyBeginningOfAQueryIsPatchedUp() {
        for (String query :
                queries.stream().filter(each -> each.hashCode() % 8 == 0).toList()) {
            if (!Gcore.COMPILER.checkSyntax(new Source("a", Path.of(""), query)).hasErrors()) {
                for (Tokens.Item token : Language.TOKENS.of(query)) {
                    String mended = Language.REPAIR
                            .mend(query.substring(0, token.end()))
                            .text();
                    assertThat(Gcore.COMPILER
                                    .checkSyntax(new Source("a", Path.of(""), mended))
                                    .diagnostics())
                            .as(mended)
                            .isEmpty();
                    assertThat(mended).as(query).contains(token.text());
                }
            }
        }
    }

    @Test
    void reservedWordsAreTheGrammars() {
        GCoreGrammarAccess grammar =
                new GCoreStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(GCoreGrammarAccess.class);
        assertThat(GrammarUtil.containedKeywords(grammar.getReservedWordRule()).stream()
                        .map(Keyword::getValue))
                .containsExactlyInAnyOrderElementsOf(TokenText.RESERVED);
    }
}
