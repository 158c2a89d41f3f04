package dev.bareglass.firmware.internal.segments;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a name means. Letter case and separators count only where they tell two names apart. */
public final class Names {
    private static final Pattern SEPARATOR = Pattern.compile("(?<=.)[\\s_-]");

    private Names() {}

    /** One name if it is known, and several if it is unclear. */
    public static List<String> matching(String wanted, Collection<String> known) {
        if (known.contains(wanted)) {
            return List.of(wanted);
        }
        return Stream.<UnaryOperator<String>>of(Names::plain, Names::folded)
                .map(form -> known.stream()
                        .filter(name -> form.apply(name).equals(form.apply(wanted)))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Without separators, and with one code for signs that have two, as ohm and micro do. */
    public static String plain(String name) {
        return SEPARATOR
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("");
    }

    /** Without letter case either. */
    public static String folded(String name) {
        return plain(name).toLowerCase(Locale.ROOT);
    }

    /** The known word that is nearest, if any is near. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String lower = word.toLowerCase(Locale.ROOT);
        Function<String, Integer> distance = candidate -> distance(lower, candidate.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(candidate -> Math.abs(candidate.length() - word.length()) <= word.length() / 3 + 1)
                // A word that is wrong in every letter is near to nothing.
                .filter(candidate ->
                        distance.apply(candidate) <= Math.min(word.length() - 1, Math.max(1, word.length() / 3)))
                .min(Comparator.comparing(distance));
    }

    /** Insertions, deletions, changes and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
