package org.gcore.dsl.syntax;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.resource.XtextResource;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Source;

/** Syntax errors for people: one for each faulty statement, saying what was expected in the language's terms. */
public class SyntaxErrors {
    private static final int LISTED = 7;
    private static final int LONGEST_QUOTE = 30;
    private static final List<String> CLOSERS = List.of("')'", "']'", "'}'", "'>'", "'END'");

    @Inject
    private Grammar grammar;

    @Inject
    private Tokens lexer;

    /** {@code rest} is the text with blanks for the faulty statements, and for those whose meaning depends on one. */
    public record Found(List<Diagnostic> errors, String rest) {}

    public Found of(XtextResource resource) {
        if (!resource.getParseResult().hasSyntaxErrors()) {
            return new Found(List.of(), Source.of(resource).text());
        }
        Source source = Source.of(resource);
        List<Tokens.Item> tokens = lexer.of(source.text());
        List<Diagnostic> fromParser = new ArrayList<>();
        resource.getParseResult().getSyntaxErrors().forEach(node -> fromParser.add(reworded(source, node)));
        List<Diagnostic> errors = new ArrayList<>();
        char[] rest = source.text().toCharArray();
        int start = 0;
        while (start < tokens.size()) {
            int known = errors.size();
            int end = statement(source, tokens, start, fromParser, errors);
            if (errors.size() > known) {
                boolean toEnd = end >= tokens.size() || tokens.get(start).is("USE");
                Arrays.fill(
                        rest,
                        tokens.get(start).offset(),
                        toEnd ? rest.length : tokens.get(end).end(),
                        ' ');
            }
            start = end + 1;
        }
        // The recognizer ignores predicates, so it takes a little more than the parser does.
        return errors.isEmpty() ? new Found(List.of(fromParser.get(0)), "") : new Found(errors, new String(rest));
    }

    /** Reports the first error of the statement, if any, and gives the position of its end. */
    private int statement(
            Source source, List<Tokens.Item> tokens, int start, List<Diagnostic> fromParser, List<Diagnostic> errors) {
        Recognizer recognizer = new Recognizer(grammar, tokens, start);
        int fault = recognizer.furthest();
        boolean sound = recognizer.isComplete()
                && (fault == tokens.size() || tokens.get(fault).is(";"));
        int from = tokens.get(start).offset();
        int to = fault < tokens.size()
                ? tokens.get(fault).offset()
                : source.text().length();
        Optional<Diagnostic> badLiteral = fromParser.stream()
                .filter(error -> error.code() == Code.BAD_LITERAL
                        && error.region().offset() >= from
                        && error.region().offset() < to)
                .findFirst();
        Optional<Tokens.Item> runaway = tokens.subList(start, fault).stream()
                .filter(token -> "STRING".equals(token.type()) && token.text().contains("\n"))
                .findFirst();
        if (!sound && runaway.isPresent()) {
            errors.add(new Diagnostic(
                    Code.SYNTAX,
                    new Region(source, runaway.get().offset(), 1),
                    "this string has no closing quote on its line",
                    "close it with ', and write \\' for a quote inside it"));
            // All later quotes pair up wrongly.
            return tokens.size();
        }
        badLiteral
                .or(() -> sound
                        ? Optional.empty()
                        : Optional.of(unexpected(new Fault(source, tokens, fault, recognizer.expected()))))
                .ifPresent(errors::add);
        int end = fault;
        // A ";" before "(" may be one between the patterns of a PATH clause.
        while (!sound
                && end < tokens.size()
                && !(tokens.get(end).is(";")
                        && (end + 1 == tokens.size() || !tokens.get(end + 1).is("(")))) {
            end++;
        }
        return end;
    }

    private static Diagnostic reworded(Source source, INode node) {
        Region region = new Region(source, node.getOffset(), node.getLength());
        SyntaxErrorMessage error = node.getSyntaxErrorMessage();
        return Code.BAD_LITERAL.id().equals(error.getIssueCode())
                ? new Diagnostic(Code.BAD_LITERAL, region, error.getMessage(), null)
                : new Diagnostic(
                        Code.SYNTAX,
                        region,
                        "this can be read in two ways",
                        "put the expression that ends here in parentheses");
    }

    private static Diagnostic unexpected(Fault fault) {
        Tokens.Item found = fault.token(0);
        if (found.text().startsWith("/*")) {
            return new Diagnostic(
                    Code.SYNTAX,
                    new Region(fault.source(), found.offset(), 2),
                    "this comment has no end",
                    "close it with */");
        }
        return Diagnostic.of(
                Code.SYNTAX,
                fault.region(0, 0),
                "expected " + list(fault.expected()) + ", but "
                        + (found.text().isEmpty() ? "the text ends" : "found " + quote(found.text())),
                new SyntaxHints(fault).hint());
    }

    private static String quote(String text) {
        String line = text.lines().findFirst().orElse("");
        String start = line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
        return start.startsWith("'") || start.startsWith("\"") ? start : "'" + start + "'";
    }

    /** What closes an open bracket comes first, and the ways to go on with an expression last. */
    private static String list(Set<String> expected) {
        List<String> all = expected.stream()
                .filter(each -> !(Grammar.NAME.equals(each) && expected.contains(Grammar.EXPRESSION)))
                .filter(each -> !(expected.contains(Grammar.OPERATOR)
                        && Set.of("'('", "':'", "'.'").contains(each)))
                .sorted(Comparator.comparing((String each) -> !CLOSERS.contains(each))
                        .thenComparing(Grammar.OPERATOR::equals))
                .map(each -> each.matches("'[A-Z]+'") ? each.substring(1, each.length() - 1) : each)
                .map(each ->
                        Set.of("GROUP", "ORDER").contains(each) && expected.contains("'LIMIT'") ? each + " BY" : each)
                .toList();
        if (all.size() > LISTED + 1) {
            return String.join(", ", all.subList(0, LISTED)) + " or the like";
        }
        String last = all.get(all.size() - 1);
        return all.size() == 1 ? last : String.join(", ", all.subList(0, all.size() - 1)) + " or " + last;
    }
}
