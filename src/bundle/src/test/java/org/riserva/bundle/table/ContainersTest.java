package org.riserva.bundle.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.bundle.Fixtures;
import org.riserva.bundle.file.Limits;
import org.riserva.bundle.table.Sample.Item;

/** Zips, workbooks, and the limits on what they hold. */
class ContainersTest {
  private static final byte[] ITEMS = "item_name,years\na,1\n".getBytes(UTF_8);
  private static final String HEADINGS =
      "<row><c t='s'><v>0</v></c><c t='inlineStr'><is><t>sum_due</t></is></c><c t='str'><v>due_date</v></c></row>";
  private static final String NAME =
      "<si><r><t>item_</t></r><r><t>name</t></r><rPh><t>guide</t></rPh></si>";

  @TempDir Path folder;

  private static Sample sheet(String properties, String rows, String texts) {
    return Sample.ofUpload(
        Fixtures.zip(Fixtures.workbook("items", properties, HEADINGS + rows, NAME + texts)));
  }

  private static void assertPast(Limits limit, Sample sample) {
    assertThat(sample.faults()).anyMatch(fault -> fault.contains(limit.exceeded()));
  }

  @Test
  void aZippedFolderIsReadDespiteItsLitter() {
    byte[] litter = {0, 5, 22, 7, 0, 0};
    Sample sample =
        Sample.of(
            Map.of(
                "Q3 close/items.csv",
                ITEMS,
                "__MACOSX/Q3 close/._items.csv",
                litter,
                "Q3 close/.DS_Store",
                litter,
                "Q3 close/~$items.xlsx",
                litter));
    assertThat(sample.accepted()).hasSize(1);
    assertThat(sample.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../items.csv",
        "a/../../items.csv",
        "/items.csv",
        "..\\items.csv",
        "C:\\items.csv"
      })
  void anEntryCannotLeaveItsFolder(String name) {
    assertThat(Sample.of(Map.of(name, ITEMS)).faults())
        .singleElement()
        .asString()
        .contains("points outside its folder");
  }

  @Test
  void storedNumbersFollowNoLocaleAndDatesFollowTheWorkbook() {
    String row =
        "<row r='5'><c><v>1.1000000000000001</v></c><c><f>1+0.234</f><v>1.234</v></c><c><v>43889</v></c></row>";
    assertThat(sheet("<workbookPr date1904='1'/>", row, "").accepted())
        .containsExactly(new Item("1.1", 1.234, null, null, LocalDate.of(2024, 2, 29), null));
  }

  @Test
  void anErrorOrAnUncalculatedFormulaIsNotAnEmptyCell() {
    String rows =
        "<row><c t='e'><v>#REF!</v></c></row><row><c><v>7</v></c><c><f>A1*2</f></c></row>";
    assertThat(sheet("", rows, "").faults())
        .containsExactly(
            "bundle.xlsx, sheet items, row 2: item_name \"#REF!\" is a spreadsheet's error, not a value",
            "bundle.xlsx, sheet items, row 3: sum_due \"#FORMULA WITHOUT A STORED VALUE\" is not a number");
  }

  @Test
  void aWorkbookNamedForATableIsThatTable() {
    byte[] workbook =
        Fixtures.zip(
            Fixtures.workbook("Foglio1", "", HEADINGS + "<row><c><v>7</v></c></row>", NAME));
    assertThat(Sample.of(Map.of("ITEMS.XLSX", workbook)).accepted())
        .extracting(Item::name)
        .containsExactly("7");
  }

  @Test
  void xmlResolvesNoOutsideEntity() throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.txt"), "outside text");
    Map<String, byte[]> parts =
        Fixtures.workbook("items", "", HEADINGS + "<row><c t='s'><v>1</v></c></row>", "");
    parts.put(
        "xl/texts.xml",
        "<!DOCTYPE sst [<!ENTITY e SYSTEM '%s'>]><sst>%s<si><t>&e;</t></si></sst>"
            .formatted(outside.toUri(), NAME)
            .getBytes(UTF_8));
    Sample sample = Sample.ofUpload(Fixtures.zip(parts));
    assertThat(sample.faults()).singleElement().asString().contains("DOCTYPE");
    assertThat(sample.toString()).doesNotContain("outside text");
  }

  @Test
  void cellsAndRowsAreHeldToTheirLimits() {
    String tooLong = "x".repeat(40_000);
    assertPast(Limits.NAME_LENGTH, Sample.of("item_name\n" + "x".repeat(201)));
    assertPast(Limits.CELL_LENGTH, Sample.of("item_name,years\na," + tooLong));
    assertPast(Limits.CELL_LENGTH, Sample.of("item_name,years\na," + tooLong.repeat(10)));
    assertPast(Limits.CELL_LENGTH, sheet("", "", "<si><t>" + tooLong + "</t></si>"));
    assertPast(Limits.CELL_LENGTH, sheet("", "<row r='" + tooLong.repeat(40) + "'/>", ""));
    assertPast(Limits.COLUMNS, Sample.of("item_name,years\na" + ",".repeat(20_000)));
    assertPast(Limits.COLUMNS, sheet("", "<row><c r='ZZZZ2'/></row>", ""));
    assertPast(
        Limits.ROW_LENGTH, Sample.of("item_name,years\na" + ("," + "x".repeat(30_000)).repeat(40)));
    assertPast(Limits.ROWS, sheet("", "<row r='20000001'/>", ""));
  }

  @Test
  void filesAreHeldToTheirLimitsBeforeTheyAreParsed() throws IOException {
    Path file =
        Files.writeString(folder.resolve("items.csv"), "item_name" + "\n".repeat(20_000_002));
    assertPast(Limits.ROWS, Sample.at(folder));
    assertPast(Limits.COMPRESSION, Sample.of(Map.of("items.csv", new byte[11_000_000])));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES.most() + 1);
    }
    assertPast(Limits.FILE_BYTES, Sample.at(folder));
    Map<String, byte[]> many = new HashMap<>();
    for (int i = 0; i <= Limits.FILES.most(); i++) {
      many.put("f" + i, new byte[0]);
    }
    assertPast(Limits.FILES, Sample.of(many));
  }

  @Test
  void aTableThatIsHeldInMemoryIsCountedBeforeAnyRowIsKept() {
    Sample sample = Sample.of("item_name\n" + "a\n".repeat((int) Limits.OTHER_ROWS.most() + 1));
    assertPast(Limits.OTHER_ROWS, sample);
    assertThat(sample.items()).isEmpty();
  }

  @Test
  void aZipIsRefusedForWhatItWouldUnpackTo() {
    Map<String, byte[]> entries = new HashMap<>();
    List.of("a", "b", "c", "d", "e", "f", "g", "h", "i").forEach(name -> entries.put(name, ITEMS));
    assertPast(Limits.UNPACKED_BYTES, Sample.ofUpload(declaring(2_000_000_000, "", entries)));
    assertPast(
        Limits.SHARED_TEXT,
        Sample.ofUpload(
            declaring(300_000_000, "xl/texts", Fixtures.workbook("items", "", HEADINGS, NAME))));
  }

  @Test
  void anEntryIsHeldToTheSizeThatItDeclares() {
    assertThat(Sample.ofUpload(declaring(10, "items.csv", Map.of("items.csv", ITEMS))).faults())
        .singleElement()
        .asString()
        .contains("size or checksum");
  }

  /** A zip whose directory gives a false size for the entries whose names start in one way. */
  private static byte[] declaring(int size, String start, Map<String, byte[]> entries) {
    byte[] zip = Fixtures.zip(entries);
    String text = new String(zip, ISO_8859_1);
    ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = text.indexOf("PK\1\2"); at >= 0; at = text.indexOf("PK\1\2", at + 1)) {
      if (text.startsWith(start, at + 46)) {
        bytes.putInt(at + 20, Math.max(size, bytes.getInt(at + 20))).putInt(at + 24, size);
      }
    }
    return zip;
  }
}
