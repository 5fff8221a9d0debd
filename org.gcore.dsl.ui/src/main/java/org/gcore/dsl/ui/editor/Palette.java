package org.gcore.dsl.ui.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.gcore.dsl.ide.workspace.Occurrence;
import org.gcore.dsl.syntax.Tokens;

/** The colours of a source. The editor's own background chooses between the two sets, so they suit any theme. */
public enum Palette {
    KEYWORD(0x7F0055, 0xEE9950, SWT.BOLD),
    COMMENT(0x3F7F5F, 0x9AA39A, SWT.NORMAL),
    STRING(0x2A00FF, 0x7FCB8F, SWT.NORMAL),
    NUMBER(0x09705A, 0x8FB8DE, SWT.NORMAL),
    NODE(0x0060B0, 0x5FBFFF, SWT.NORMAL),
    EDGE(0x9A5400, 0xF0C674, SWT.NORMAL),
    PATH(0xC02020, 0xFF9090, SWT.NORMAL),
    VALUE(0x6A3E3E, 0xE0D8C0, SWT.NORMAL),
    LABEL(0x00707A, 0x4EC9B0, SWT.BOLD),
    KEY(0x303C90, 0xA8C8F0, SWT.ITALIC),
    GRAPH(0x6F30A8, 0xD0A0F0, SWT.BOLD),
    PATH_CLAUSE(0x6F30A8, 0xD0A0F0, SWT.NORMAL),
    FUNCTION(0x505000, 0xDCDCAA, SWT.ITALIC),
    PARAMETER(0xA0207A, 0xF0A0D0, SWT.NORMAL);

    private static final float DARKEST_LIGHT = 0.5f;

    private final int onLight;
    private final int onDark;
    private final int fontStyle;

    Palette(int onLight, int onDark, int fontStyle) {
        this.onLight = onLight;
        this.onDark = onDark;
        this.fontStyle = fontStyle;
    }

    public static boolean isDark(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < DARKEST_LIGHT;
    }

    static Palette of(Occurrence.Role role) {
        return role == Occurrence.Role.FILE ? STRING : valueOf(role.name());
    }

    /** From the token alone; null for a name or a sign. */
    static Palette of(Tokens.Item token) {
        return switch (token.type()) {
            case "STRING" -> STRING;
            case "DIGITS", "SCIENTIFIC" -> NUMBER;
            case "DOLLAR_NAME" -> PARAMETER;
            default ->
                token.isComment()
                        ? COMMENT
                        : token.type().startsWith("'")
                                        && Character.isLetter(token.text().charAt(0))
                                ? KEYWORD
                                : null;
        };
    }

    public StyleRange style(int offset, int length, boolean dark) {
        int rgb = dark ? onDark : onLight;
        return new StyleRange(offset, length, new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF), null, fontStyle);
    }
}
