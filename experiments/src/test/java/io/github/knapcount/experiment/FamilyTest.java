package io.github.knapcount.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Instance;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FamilyTest {
    @Test
    void theGeneratorIsSplitMix64() {
        SplitMix ours = new SplitMix(Seeds.of(-7));
        SplittableRandom jdk = new SplittableRandom(Seeds.of(-7));
        for (int i = 0; i < 100; i++) {
            assertThat(ours.next()).isEqualTo(jdk.nextLong());
        }
    }

    @Test
    void countsFollowTheirClosedForms() {
        try (Knapcount exact = Knapcount.builder().algorithm("exact").build()) {
            Instance powers = Family.POWERS_OF_TWO.generate(30, 5);
            assertThat(exact.count(powers).count().exact())
                    .contains(powers.integerCapacity().add(BigInteger.ONE));
            // Up to three of the ten large items go with any tiny ones, and four with half of them.
            assertThat(exact.count(Family.TINY_ITEMS.generate(20, 5)).count().exact())
                    .contains(BigInteger.valueOf((1 + 10 + 45 + 120) * 1024 + 210 * 512));
            // Any nine of 12 items fit, and no ten.
            assertThat(exact.count(Family.JUST_SHORT.generate(12, 5)).count().exact())
                    .contains(BigInteger.valueOf(4096 - 66 - 12 - 1));
            // Any two of 24 items fit, and half of the triples.
            assertThat(exact.count(Family.NEAR_LATTICE.generate(24, 5)).count().exact())
                    .contains(BigInteger.valueOf(1 + 24 + 276 + 2024 / 2));
        }
    }

    /** Published experiments name instances by family, size and seed, so this hash may never change. */
    @Test
    void instancesNeverChange() {
        assertThat(fingerprint(EnumSet.range(Family.UNIFORM, Family.SIGNED))).isEqualTo("x73aee6bf0cf6cf17d6c7");
        assertThat(fingerprint(EnumSet.range(Family.HIDDEN_LATTICE, Family.JUST_SHORT)))
                .isEqualTo("x000678bbc834d89c5549");
    }

    private static String fingerprint(Set<Family> families) {
        Fingerprint all = new Fingerprint();
        for (Family family : families) {
            Instance instance = family.generate(101, 3);
            all.add(instance.integerCapacity());
            for (int item = 0; item < instance.size(); item++) {
                all.add(instance.integerWeights().get(item));
            }
        }
        return all.finish();
    }
}
