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
final class JsonView implements HistogramSink {
  private final HistogramLabels labels;
  private final Terminal terminal;
  private final JsonGenerator json;
  private long frame;

  JsonView(HistogramLabels labels, long firstFrame, Terminal terminal) {
    this.labels = labels;
    this.terminal = terminal;
    frame = firstFrame;
    json =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build()
            .createGenerator(ObjectWriteContext.empty(), terminal.out());
    json.writeStartObject().writeStringProperty("source", labels.name());
    json.writeArrayPropertyStart("frames");
  }

  @Override
  public void accept(FrameHistograms histograms) throws IOException {
    json.writeStartObject().writeNumberProperty("frame", frame++);
    if (histograms.hgo() != null) {
      write(histograms.hgo());
    }
    if (histograms.hgt() != null) {
      write(histograms.hgt());
    }
    json.writeEndObject().writeRaw('\n').flush();
    terminal.requireWritten();
  }

  private void write(ChannelHistogram hgo) {
    json.writeObjectPropertyStart("hgo");
    json.writeArrayPropertyStart("channels");
    for (int index = 0; index < hgo.channelCount(); index++) {
      json.writeStartObject().writeStringProperty("name", labels.channels().get(index).name());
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
      if (labels.hueAreas() != null) {
        json.writeNumberProperty("lower", labels.lower(area));
        json.writeNumberProperty("upper", labels.upper(area));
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
