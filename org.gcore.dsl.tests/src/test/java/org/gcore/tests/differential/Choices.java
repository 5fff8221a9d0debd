package org.gcore.tests.differential;

import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;

/** Random choices that jqwik can shrink: a list of numbers, which goes on with zeros. Generators make least of a zero. */
final class Choices extends Random {
    private static final int RANGE = 1 << 20;
    private static final int MOST = 900;

    private final Iterator<Integer> numbers;

    Choices(List<Integer> numbers) {
        this.numbers = numbers.iterator();
    }

    static Arbitrary<List<Integer>> any() {
        int seed = Integer.getInteger("seed", 0);
        return Arbitraries.integers()
                .between(0, RANGE)
                .withDistribution(RandomDistribution.uniform())
                .withoutEdgeCases()
                .map(number -> number * (2 * seed + 1) % (RANGE + 7))
                .map(Math::abs)
                .list()
                .ofMaxSize(MOST)
                .withSizeDistribution(RandomDistribution.uniform())
                .withoutEdgeCases();
    }

    @Override
    public int nextInt(int bound) {
        return numbers.hasNext() ? numbers.next() % bound : 0;
    }

    @Override
    public boolean nextBoolean() {
        return nextInt(2) == 1;
    }

    boolean oneIn(int times) {
        return nextInt(times) == times - 1;
    }

    String pick(String... choices) {
        return choices[nextInt(choices.length)];
    }

    /** The text one time in so many, else nothing. */
    String maybe(int times, Supplier<String> text) {
        return oneIn(times) ? text.get() : "";
    }

    List<String> several(int most, Supplier<String> text) {
        return Stream.generate(text).limit(1 + nextInt(most)).collect(Collectors.toList());
    }
}
