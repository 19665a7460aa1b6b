package org.riserva.bundle.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.mortality.Sex;

/** Data that give no Lee-Carter table are refused by their file, in the user's words. */
class LeeCarterRefusalsTest {
  private static final String FALLING =
      "year,age,mx/2000,60,0.04/2000,61,0.08/2001,60,0.02/2001,61,0.06/2002,60,0.01/2002,61,0.05";

  private Folder folder;

  @BeforeEach
  void start(@TempDir Path root) {
    folder = new Folder(root);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year,age,mx/2000,60,0.02/2001,60,0.01                                     | at least three calendar years
          year,age,mx/2000,60,0.02/2001,60,0.02/2002,60,0.02                        | the same in every year
          year,age,deaths,exposure/2000,60,4,99/2001,60,0,99/2002,60,2,99           | the year 2001 has no deaths
          year,age,deaths,initial_exposure/2000,60,4,99/2001,60,30,9/2002,60,2,99   | more deaths than lives at age 60 in 2001
          year,age,mx/2000,60,0.02/2000,60,0.01                                     | row 3: mx "0.01" is a second value
          year,age,mx/2000,60,0.04/2000,61,0.01/2001,60,0.02/2001,61,0.02/2002,60,0.01/2002,61,0.04 | b cannot sum to 1
          year,k/2000,1/2001,0                                                      | needs a file NAME-ages
          year,k/2000,1                                                             | needs at least two years
          age,a,b,link/60,-4,0.5,log/61,-3,0.5,logit                                | row 3: link "logit" differs
          """)
  void faultyData(String lines, String message) {
    assertThat(with("mortality/P.csv", lines).refusal("P"))
        .startsWith("mortality/P.csv")
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          table,source,method/B,P,poisson                 | mortality/P.csv     | a likelihood fit needs exposures
          table,source,first_year,last_year/B,P,1990,2002 | mortality/P.csv     | but the data cover 2000-2002
          table,source,first_age,last_age/B,P,61,60       | mortality_bases.csv | do not make a range
          table,source,first_age/B,P,60                   | mortality_bases.csv | do not make a range
          table,source,improvement,base_year/B,P,I,2000   | mortality_bases.csv | improves by itself
          """)
  void aFitThatTheDataDoNotAllow(String basis, String file, String message) {
    with("mortality/P.csv", FALLING).with("mortality/I.xml", Samples.SCALE_BY_AGE);
    assertThat(with("mortality_bases.csv", basis).refusal("B")).startsWith(file).contains(message);
  }

  @Test
  void aPointInACountBetweenTabsIsNotTakenForADecimalPoint() {
    String counts =
        "year,age,deaths,exposure/2000,60,1.600,100.000/2001,60,800,100.000/2002,60,400,100.000";
    with("mortality/P.csv", counts.replace(',', '\t')).attempt("P");
    assertThat(folder.faults()).contains("row 2: deaths \"1.600\"", "decimal_mark");

    with("settings.csv", "setting,value/decimal_mark,comma");
    // The death rate halves each year, and the last age closes the table.
    with(
        "mortality/P.csv",
        (counts + "/2000,61,1.600,100.000/2001,61,800,100.000/2002,61,400,100.000")
            .replace(',', '\t'));
    assertThat(Folder.rate(folder.table("P"), Sex.MALE, 1940, 60))
        .isCloseTo(2 * 0.016 / (2 + 0.016), within(1e-9));
  }

  @Test
  void parametersGivenTwice() {
    with("mortality/lc-ages.csv", "age,a,b/60,-4,1");
    with("mortality/lc-kt.csv", "year,k/2000,1/2001,0");
    assertThat(with("mortality/lc-years.csv", "year,k/2000,2/2001,0").refusal("lc"))
        .contains("repeats the parameters of \"lc\"");
  }

  private Folder with(String file, String lines) {
    return folder.with(file, lines.replace('/', '\n') + "\n");
  }
}
