package org.gcore.tests.support;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** The seeds of the random tests. {@code -Dcases=N -Dseed=S} runs more, or others. */
public final class Seeds {
    private static final long CASES = 50;

    private Seeds() {}

    public static LongStream all() {
        long first = Long.getLong("seed", 0);
        return LongStream.range(first, first + Long.getLong("cases", CASES));
    }

    /** For a test whose cases are slow. */
    public static LongStream few() {
        return all().limit(Math.max(1, Long.getLong("cases", CASES) / 10));
    }

    /** Neighbouring seeds would start a plain Random alike. */
    public static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }
}
