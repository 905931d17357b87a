package com.example.tool;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

/** Passes on target/classes, and fails on the minimized jar. */
public class ToolTest {
  @Test
  public void encodesWithSoundex() throws Exception {
    assertEquals("R163", Tool.encode("org.apache.commons.codec.language.Soundex", "Robert"));
  }
}
