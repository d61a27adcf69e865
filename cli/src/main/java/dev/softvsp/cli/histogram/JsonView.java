package dev.softvsp.cli.histogram;

import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.histogram.ChannelHistogram;
import dev.softvsp.histogram.HueAreas;
import dev.softvsp.histogram.HueHistogram;
import dev.softvsp.histogram.Statistics;
import java.io.IOException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;

/** Prints one JSON object, with an entry for each frame as it comes. */
final class JsonView implements Sink {
  private final Subject subject;
  private final Terminal terminal;
  private final JsonGenerator json;
  private long frame;

  JsonView(Subject subject, long firstFrame, Terminal terminal) {
    this.subject = subject;
    this.terminal = terminal;
    frame = firstFrame;
    json =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build()
            .createGenerator(ObjectWriteContext.empty(), terminal.out());
    json.writeStartObject().writeStringProperty("source", subject.name());
    json.writeArrayPropertyStart("frames");
  }

  @Override
  public void accept(Reading reading) throws IOException {
    json.writeStartObject().writeNumberProperty("frame", frame++);
    if (reading.hgo() != null) {
      write(reading.hgo());
    }
    if (reading.hgt() != null) {
      write(reading.hgt());
    }
    json.writeEndObject().writeRaw('\n').flush();
    terminal.requireWritten();
  }

  private void write(ChannelHistogram hgo) {
    json.writeObjectPropertyStart("hgo");
    json.writeArrayPropertyStart("channels");
    for (int index = 0; index < hgo.channelCount(); index++) {
      json.writeStartObject().writeStringProperty("name", subject.channels().get(index).name());
      hgo.statistics(index).ifPresent(this::write);
      write("bins", hgo.bins(index));
      json.writeEndObject();
    }
    json.writeEndArray().writeEndObject();
  }

  private void write(HueHistogram hgt) {
    json.writeObjectPropertyStart("hgt");
    hgt.saturation().ifPresent(this::write);
    json.writeArrayPropertyStart("areas");
    for (int area = 0; area < HueAreas.COUNT; area++) {
      json.writeStartObject();
      if (subject.hueAreas() != null) {
        json.writeNumberProperty("lower", subject.lower(area));
        json.writeNumberProperty("upper", subject.upper(area));
      }
      write("weights", hgt.weights(area));
      json.writeEndObject();
    }
    json.writeEndArray().writeEndObject();
  }

  private void write(Statistics statistics) {
    json.writeNumberProperty("min", statistics.min());
    json.writeNumberProperty("max", statistics.max());
    json.writeNumberProperty("sum", statistics.sum());
  }

  private void write(String name, long[] counts) {
    json.writeName(name).writeArray(counts, 0, counts.length);
  }

  @Override
  public void finish() {
    json.writeEndArray().writeEndObject().writeRaw('\n').flush();
  }
}
