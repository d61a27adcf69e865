/** A picture on its way through a pipeline, with its geometry and colour operations. */
package dev.softvsp.engine.picture;
