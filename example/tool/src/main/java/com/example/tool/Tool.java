package com.example.tool;

import org.apache.commons.codec.StringEncoder;

/** Encodes a word with the class that the user names, which no reading of the jar can foresee. */
public final class Tool {
  private Tool() {}

  static String encode(String encoder, String word) throws Exception {
    return ((StringEncoder) Class.forName(encoder).getConstructor().newInstance()).encode(word);
  }

  public static void main(String[] arguments) throws Exception {
    System.out.println(encode(arguments[0], arguments[1]));
  }
}
