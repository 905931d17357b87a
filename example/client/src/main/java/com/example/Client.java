package com.example;

import com.google.common.net.InternetDomainName;

/** Fails with a NoClassDefFoundError when it is run from the shaded jar. */
public final class Client {
  private Client() {}

  public static void main(String[] arguments) {
    System.out.println(InternetDomainName.from("www.example.com").topPrivateDomain());
  }
}
