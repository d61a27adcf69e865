package dev.softvsp.bench.peers;

import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.ours.HistogramCounts;
import dev.softvsp.bench.ours.ModelInput;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.frame.Frame;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_dnn;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Scalar;

/** Calls OpenCV, on this thread, on our own native buffers. */
public final class OpenCv {
  static {
    opencv_core.setNumThreads(0);
  }

  private OpenCv() {}

  public static Work rgbToHsv(Frame in, Frame out) {
    Mat rgb = view(in);
    Mat hsv = view(out);
    return () -> opencv_imgproc.cvtColor(rgb, hsv, opencv_imgproc.COLOR_RGB2HSV_FULL);
  }

  public static Work histograms(Frame in, Frame out) {
    Mat rgb = view(in);
    Mat noMask = new Mat();
    Mat[] counts = {new Mat(), new Mat(), new Mat()};
    int[] bins = {HistogramCounts.BINS};
    float[] range = {0, 256};
    return Work.of(
        () -> {
          for (int c = 0; c < counts.length; c++) {
            opencv_imgproc.calcHist(rgb, 1, new int[] {c}, noMask, counts[c], 1, bins, range);
          }
        },
        () -> HistogramCounts.write(out, (c, bin) -> (int) counts[c].ptr(bin).getFloat()));
  }

  /** Scales BGR to the output's size, and gives planes of R, G and B from 0 to 1. */
  public static Work blobFromImage(Frame in, Frame out) {
    Mat bgr = view(in);
    Mat blob = new Mat();
    var size =
        new org.bytedeco.opencv.opencv_core.Size(out.layout().width(), out.layout().height());
    Scalar noMean = new Scalar(0.0);
    return Work.of(
        () ->
            opencv_dnn.blobFromImage(
                bgr, blob, 1 / 255.0, size, noMean, true, false, opencv_core.CV_32F),
        () -> ModelInput.write(blob.createBuffer(), out));
  }

  private static Mat view(Frame frame) {
    var pixels = new BytePointer(MemoryKind.of(frame).asByteBuffer());
    return new Mat(frame.layout().height(), frame.layout().width(), opencv_core.CV_8UC3, pixels);
  }
}
