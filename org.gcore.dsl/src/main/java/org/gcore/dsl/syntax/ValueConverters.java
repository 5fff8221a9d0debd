package org.gcore.dsl.syntax;

import java.math.BigInteger;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.gcore.dsl.diagnostics.Code;

/** Turns the text of the grammar's data type rules into the model's values. */
public class ValueConverters extends AbstractDeclarativeValueConverterService {
    /** Tells a converter's error from the parser's, whose wording users never see. */
    public static class Messages extends SyntaxErrorMessageProvider {
        @Override
        public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
            return new SyntaxErrorMessage(context.getDefaultMessage(), Code.BAD_LITERAL.id());
        }
    }

    @ValueConverter(rule = "Name")
    public IValueConverter<String> name() {
        return reading(TokenText::name);
    }

    @ValueConverter(rule = "Word")
    public IValueConverter<String> word() {
        return name();
    }

    @ValueConverter(rule = "WordButUnderscore")
    public IValueConverter<String> wordButUnderscore() {
        return name();
    }

    @ValueConverter(rule = "FunctionName")
    public IValueConverter<String> functionName() {
        return reading(text -> TokenText.name(text).toLowerCase(Locale.ROOT));
    }

    @ValueConverter(rule = "DOLLAR_NAME")
    public IValueConverter<String> parameter() {
        return reading(text -> TokenText.name(text.substring(1)));
    }

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> string() {
        return reading(TokenText::string);
    }

    @ValueConverter(rule = "Comparator")
    public IValueConverter<String> comparator() {
        return reading(text -> "!=".equals(text) ? "<>" : text.toUpperCase(Locale.ROOT));
    }

    @ValueConverter(rule = "Count")
    public IValueConverter<Integer> count() {
        return reading(text -> fitting(text, Integer.SIZE).intValue());
    }

    @ValueConverter(rule = "Amount")
    public IValueConverter<Long> amount() {
        return reading(text -> fitting(text, Long.SIZE).longValue());
    }

    private static BigInteger fitting(String digits, int bits) {
        BigInteger count = new BigInteger(digits);
        if (count.bitLength() >= bits) {
            throw new IllegalArgumentException("this count is too large");
        }
        return count;
    }

    @ValueConverter(rule = "Decimal")
    public IValueConverter<Double> decimal() {
        return reading(text -> {
            if (text.contains(" ")) {
                throw new IllegalArgumentException("a number cannot have a blank in it");
            } else if (Double.isInfinite(Double.parseDouble(text))) {
                throw new IllegalArgumentException("this number is too large for a float");
            }
            return Double.valueOf(text);
        });
    }

    private static <T> IValueConverter<T> reading(Function<String, T> reader) {
        return new AbstractNullSafeConverter<>() {
            @Override
            protected T internalToValue(String text, INode node) {
                try {
                    return reader.apply(text);
                } catch (IllegalArgumentException e) {
                    throw new ValueConverterException(e.getMessage(), node, null);
                }
            }

            @Override
            protected String internalToString(T value) {
                throw new UnsupportedOperationException("models are never written back as text");
            }
        };
    }
}
