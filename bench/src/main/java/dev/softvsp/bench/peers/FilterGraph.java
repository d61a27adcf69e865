package dev.softvsp.bench.peers;

import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bytedeco.ffmpeg.avfilter.AVFilterContext;
import org.bytedeco.ffmpeg.avfilter.AVFilterGraph;
import org.bytedeco.ffmpeg.avfilter.AVFilterInOut;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avfilter;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;

/** Runs FFmpeg filters, written as for its {@code -vf}, in this process and on this thread. */
public final class FilterGraph implements AutoCloseable {
  private final String task;
  private final List<FfmpegFrame> inputs;
  private final AVFilterGraph graph = avfilter.avfilter_graph_alloc();
  private final AVFrame arriving = avutil.av_frame_alloc();
  private final AVFrame result = avutil.av_frame_alloc();
  private final AVFilterContext source;
  private final AVFilterContext sink;
  private long pushed;

  private FilterGraph(
      String task,
      String sourceFilter,
      Map<String, String> sourceOptions,
      String filters,
      List<FfmpegFrame> inputs) {
    this.task = task;
    this.inputs = inputs;
    avutil.av_log_set_level(avutil.AV_LOG_ERROR);
    graph.nb_threads(1);
    source = add(sourceFilter, sourceOptions);
    sink = add("buffersink", Map.of());
    check(avfilter.avfilter_graph_parse(graph, filters, end("out", sink), end("in", source), null));
    check(avfilter.avfilter_graph_config(graph, null));
  }

  /** Returns a graph that {@link #push} feeds with these frames, which share one layout. */
  public static FilterGraph of(String filters, List<Frame> frames) {
    FrameLayout layout = frames.getFirst().layout();
    Map<String, String> options =
        Map.of(
            "video_size",
            layout.width() + "x" + layout.height(),
            "pix_fmt",
            FfmpegFrame.formatName(layout.format()),
            "time_base",
            "1/30");
    List<FfmpegFrame> inputs = frames.stream().map(FfmpegFrame::new).toList();
    return new FilterGraph("run " + filters, "buffer", options, filters, inputs);
  }

  /** Returns a graph that feeds itself from a clip or a picture. */
  public static FilterGraph decoding(Path file, String filters) {
    Map<String, String> options = Map.of("filename", "file:" + file.toAbsolutePath());
    return new FilterGraph("decode " + file, "movie", options, filters, List.of());
  }

  /** Returns the work of pushing one frame and pulling all that it yields. */
  public Work into(Frame out) {
    return Work.of(
        () -> {
          push();
          while (pull()) {
            // Only the last result is kept.
          }
        },
        () -> copyResult(out));
  }

  /** Sends the next frame, or the first again after the last. */
  public void push() {
    AVFrame frame = inputs.get((int) (pushed % inputs.size())).view();
    check(avfilter.av_buffersrc_write_frame(source, frame.pts(pushed++)));
  }

  public void flush() {
    check(avfilter.av_buffersrc_add_frame(source, null));
  }

  /** Makes the next frame the result, if there is one. */
  public boolean pull() {
    int status = avfilter.av_buffersink_get_frame(sink, arriving);
    if (status == avutil.AVERROR_EAGAIN() || status == avutil.AVERROR_EOF) {
      return false;
    }
    check(status);
    avutil.av_frame_unref(result);
    avutil.av_frame_move_ref(result, arriving);
    return true;
  }

  public int resultWidth() {
    return result.width();
  }

  public int resultHeight() {
    return result.height();
  }

  /** Copies the result to an unpadded frame of its format and size. */
  public void copyResult(Frame out) {
    FrameLayout layout = out.layout();
    if (result.format() != avutil.av_get_pix_fmt(FfmpegFrame.formatName(layout.format()))
        || result.width() != layout.width()
        || result.height() != layout.height()) {
      throw new IllegalStateException("FFmpeg did not give " + layout + " when asked to " + task);
    }
    int size = Math.toIntExact(layout.byteSize());
    try (var packed = new BytePointer(size)) {
      check(
          avutil.av_image_copy_to_buffer(
              packed,
              size,
              result.data(),
              result.linesize(),
              result.format(),
              result.width(),
              result.height(),
              1));
      MemoryKind.of(out).copyFrom(MemorySegment.ofBuffer(packed.asByteBuffer()));
    }
  }

  @Override
  public void close() {
    avfilter.avfilter_graph_free(graph);
    avutil.av_frame_free(arriving);
    avutil.av_frame_free(result);
    inputs.forEach(FfmpegFrame::close);
  }

  private AVFilterContext add(String filter, Map<String, String> options) {
    AVFilterContext context =
        avfilter.avfilter_graph_alloc_filter(graph, avfilter.avfilter_get_by_name(filter), filter);
    options.forEach(
        (key, value) ->
            check(avutil.av_opt_set(context, key, value, avutil.AV_OPT_SEARCH_CHILDREN)));
    check(avfilter.avfilter_init_dict(context, (AVDictionary) null));
    return context;
  }

  private static AVFilterInOut end(String label, AVFilterContext filter) {
    return avfilter
        .avfilter_inout_alloc()
        .name(avutil.av_strdup(new BytePointer(label)))
        .filter_ctx(filter);
  }

  private void check(int status) {
    if (status < 0) {
      byte[] text = new byte[128];
      avutil.av_strerror(status, text, text.length);
      throw new IllegalStateException(
          "FFmpeg cannot " + task + ": " + new String(text, StandardCharsets.UTF_8).trim());
    }
  }
}
