package dev.softvsp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softvsp.ops.Development;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MetadataReaderTest {
  private static final String JSON =
      """
      { "ExposureTime": 19987, "AnalogueGain": 2.250000, "DigitalGain": 1.004, "Note": "}\\"],{",
        "ColourGains": [ 1.870000, 1.620000 ], "ScalerCrop": [0, 0, 4608, 2592], "Lux": NaN,
        "ColourCorrectionMatrix": [ 1.7, -0.55, -0.15, -0.3, 1.75, -0.45, 0.05, -0.65, 1.6 ],
        "SensorBlackLevels": [ 4096, 4097, 4098, 4099 ], "Other": { "ExposureTime": 1 },
        "FrameDuration": 33333, "SensorTimestamp": 9007199254740993 }\
      """;
  private static final String TEXT =
      """
      ExposureTime=19987
      AnalogueGain=2.250000
      DigitalGain=1.004000
      ColourGains=[ 1.870000, 1.620000 ]
      ScalerCrop=(0, 0)/4608x2592
      ColourCorrectionMatrix=[ 1.7, -0.55, -0.15, -0.3, 1.75, -0.45, 0.05, -0.65, 1.6 ]
      SensorBlackLevels=[ 4096, 4097, 4098, 4099 ]
      FrameDuration=33333
      SensorTimestamp=9007199254740993

      """;

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private List<SensorMetadata> read(String text) throws IOException {
    return read(text, "UTF-8");
  }

  private List<SensorMetadata> read(String text, String charset) throws IOException {
    notices.clear();
    Path path = Files.writeString(folder.resolve("side"), text, Charset.forName(charset));
    List<SensorMetadata> records = new ArrayList<>();
    try (MetadataReader file = MetadataReader.open(path)) {
      for (SensorMetadata next = file.read(); next != null; next = file.read()) {
        records.add(next);
      }
      notices.addAll(file.notices());
    }
    return records;
  }

  @Test
  void readsEveryKnownKey() throws IOException {
    SensorMetadata record = read(JSON).getFirst();
    assertEquals(Optional.of(Duration.ofNanos(19_987_000)), record.exposureTime());
    assertEquals(Optional.of(Duration.ofNanos(33_333_000)), record.frameDuration());
    assertEquals(Optional.of(2.25), record.analogueGain());
    assertEquals(Optional.of(1.004), record.digitalGain());
    assertEquals(Optional.of(9007199254740993L), record.timestamp());
    assertEquals(
        Development.NEUTRAL
            .withBlackLevels(4096, 4097, 4098, 4099)
            .withGains(1.87, 1.62)
            .withMatrix(1.7, -0.55, -0.15, -0.3, 1.75, -0.45, 0.05, -0.65, 1.6),
        record.applyTo(Development.NEUTRAL));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void everyFormGivesTheSameRecords(String charset) throws IOException {
    SensorMetadata one = read(JSON).getFirst();
    String pair = JSON + ",\n" + JSON;
    String commas = TEXT.replace('.', ',');
    for (String form :
        List.of(
            "[\n" + pair + "\n]",
            pair + "\n]",
            "[" + pair + ",",
            JSON + "\n" + JSON,
            TEXT + TEXT,
            TEXT + commas)) {
      for (String saved : List.of(form, "\uFEFF" + form.replace("\n", "\r\n"), form + "\0\0")) {
        assertEquals(List.of(one, one), read(saved, charset), saved);
        assertEquals(List.of(), notices);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "tr"})
  void tabsAndTheLocaleChangeNothing(String language) throws Throwable {
    List<SensorMetadata> expected = read(JSON);
    Fixtures.inLocale(
        language,
        () -> {
          assertEquals(expected, read(JSON.replace(' ', '\t')));
          assertEquals(expected, read(TEXT.replace(' ', '\t').replace("=", "\t=\t")));
        });
  }

  @Test
  void aRecordCutAnywhereIsLeftOut() throws IOException {
    List<SensorMetadata> one = read(JSON);
    for (int length = 1; length < JSON.length(); length++) {
      assertEquals(one, read("[" + JSON + "," + JSON.substring(0, length)));
      assertEquals(List.of("record 2 is cut off, and is left out"), notices);
    }
    for (int length = 1; length < TEXT.length() - 1; length++) {
      assertEquals(one, read(TEXT + TEXT.substring(0, length)));
      assertEquals(1, notices.size());
    }
  }

  @Test
  void keysMayLieOneLevelDown() throws IOException {
    List<SensorMetadata> expected = read(JSON);
    String controls = "\"controls\": {\"ExposureTime\": 5}";
    assertEquals(expected, read("{" + controls + ", \"metadata\": " + JSON + ", \"n\": 0}"));
    assertEquals(expected, read(TEXT.replaceAll("(?m)^(?=\\w)", "metadata.")));
    assertEquals(expected, read("a.ExposureTime=5\n" + TEXT.strip() + "\nb::ExposureTime=6\n"));
    assertEquals(expected, read("{" + controls + "," + JSON.substring(1)));
    assertEquals(List.of(), notices);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"nan", "-nan", "NAN", "-nan(ind)", "inf", "-inf", "+Inf", "NaN", "-Infinity"})
  void numbersThatAreNotFiniteAreIgnored(String word) throws IOException {
    List<SensorMetadata> expected = read("ExposureTime=7");
    // So many that some lie across the ends of the reader's buffers.
    String many = (word + ",").repeat(9000) + word;
    for (String form : List.of("{\"ExposureTime\":7,\"%s\":[%s]}", "ExposureTime=7\n%s=[ %s ]\n")) {
      assertEquals(expected, read(form.formatted("Lux", many)));
      assertEquals(List.of(), notices);
      assertEquals(expected, read(form.formatted("ColourGains", word + ", 1.5")));
      assertEquals(1, notices.size());
      assertTrue(notices.getFirst().contains("ColourGains"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{\"a\":{\"b\":{\"ExposureTime\":1}}}", "Lux=1\na.b.DigitalGain=1"})
  void aFileWithNoKnownKeyGetsANotice(String text) throws IOException {
    assertEquals(List.of(SensorMetadata.EMPTY), read(text));
    assertEquals(1, notices.size());
    assertTrue(notices.getFirst().startsWith("has no known key"));
  }

  @Test
  void unknownKeysMayBeHuge() throws IOException {
    String tensor = "[" + "1, ".repeat(1_000_000) + "1]";
    String name = "K".repeat(100_000);
    assertEquals(read(JSON), read("{\"" + name + "\":" + tensor + "," + JSON.substring(1)));
    assertEquals(read(JSON), read("Tensor=" + tensor + "\n" + name + "=1\n" + TEXT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[0, 1]", "[1]", "[1, 2, 3]", "[NaN, 1]", "[1e999999999, 1]", "\"auto\""})
  void senselessValuesAreLeftOutWithOneNotice(String gains) throws IOException {
    String record = "{\"ColourGains\":" + gains + "}";
    assertEquals(List.of(SensorMetadata.EMPTY, SensorMetadata.EMPTY), read(record + record));
    assertEquals(1, notices.size());
    assertTrue(notices.getFirst().contains("record 1: ColourGains must be 2 numbers"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[\n{\"a\" 1}]",
        "[\n1, 2]",
        "A=1\nhello\n",
        "ExposureTime=1\nExposureTime=2\n",
        "[\n{\"a\":b\033c}]"
      })
  void faultsNameTheFileAndLine(String text) {
    String message = assertThrows(IOException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith(folder.resolve("side") + ": line 2: "), message);
    assertTrue(message.chars().noneMatch(Character::isISOControl), message);
  }
}
