package dev.softvsp.engine.raw;

/** The rectangle of a sensor's frame that a pipeline keeps. */
public record SensorWindow(int x, int y, int width, int height, int frameWidth, int frameHeight) {
  public static SensorWindow whole(int width, int height) {
    return new SensorWindow(0, 0, width, height, width, height);
  }

  public SensorWindow crop(int left, int top, int newWidth, int newHeight) {
    return new SensorWindow(x + left, y + top, newWidth, newHeight, frameWidth, frameHeight);
  }

  /** Where the centre of one of the window's columns lies across the frame, from 0 to 1. */
  double across(double column) {
    return (x + column + 0.5) / frameWidth;
  }

  /** Where the centre of one of the window's rows lies down the frame, from 0 to 1. */
  double down(double row) {
    return (y + row + 0.5) / frameHeight;
  }
}
