package atoll.internal.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @Test
  void roundsAsTheJdkDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 100_000; i++) {
      StringBuilder typed = new StringBuilder();
      random.ints(random.nextInt(1, 23), 0, 10).forEach(typed::append);
      typed.insert(random.nextInt(typed.length() + 1), '.');
      typed
          .append(i % 3 == 0 ? "e" + random.nextInt(-30, 30) : "")
          .insert(0, i % 5 == 0 ? "-" : "");
      agree(typed.toString());
    }
  }

  @Test
  void roundsValuesAtAndBesideTheMiddleOfTwoDoubles() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 20_000; i++) {
      double low = Math.scalb(1 + random.nextDouble(), random.nextInt(-10, 62));
      BigDecimal middle = new BigDecimal(low).add(new BigDecimal(Math.ulp(low) / 2));
      agree(middle.round(new MathContext(random.nextInt(17, 20))).toPlainString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "+5",
        "5.",
        ".5",
        "-0",
        "1E+3",
        "1e-400",
        "1e400",
        "1e99999999999",
        "9007199254740993"
      })
  void readsEdgeCases(String typed) {
    agree(typed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "e5",
        "1e",
        "1e+",
        "1.2.3",
        "1f",
        "1d",
        "0x10",
        "NaN",
        "Infinity",
        "1 2",
        "1,5",
        "--1"
      })
  void refusesWhatIsNoDecimalNumber(String typed) {
    assertThat(Decimals.parse(typed)).isNaN();
  }

  private static void agree(String typed) {
    if (Double.compare(Decimals.parse(typed), Double.parseDouble(typed)) != 0) {
      throw new AssertionError(typed + " is read as " + Decimals.parse(typed));
    }
  }
}
