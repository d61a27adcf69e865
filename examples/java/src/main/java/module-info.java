module example {
  requires dev.softvsp.core;
}
