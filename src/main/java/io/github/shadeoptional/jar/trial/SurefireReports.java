package io.github.shadeoptional.jar.trial;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.FileAccessException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the files TEST-*.xml that each version of Surefire writes. */
public final class SurefireReports {
  private SurefireReports() {}

  public static List<TestResult> in(Path folder) {
    List<TestResult> results = new ArrayList<>();
    File[] reports =
        folder
            .toFile()
            .listFiles((parent, name) -> name.startsWith("TEST-") && name.endsWith(".xml"));
    for (File report : reports == null ? new TreeSet<File>() : new TreeSet<>(asList(reports))) {
      try (InputStream in = Files.newInputStream(report.toPath())) {
        read(in, results);
      } catch (XMLStreamException cutOff) {
        // The JVM has crashed, which Surefire reports. The tests before that still count.
      } catch (IOException e) {
        throw FileAccessException.unreadable(report.toPath(), e);
      }
    }
    return results;
  }

  static void read(InputStream report, List<TestResult> results) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = factory.createXMLStreamReader(report);
    String suite = "";
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        if (xml.getLocalName().equals("testsuite")) {
          suite = attribute(xml, "name");
        } else if (xml.getLocalName().equals("testcase")) {
          results.add(readTest(xml, suite));
        }
      }
    }
  }

  /** A failure that a rerun has made good is a flakyFailure, and counts as passed. */
  private static TestResult readTest(XMLStreamReader xml, String suite) throws XMLStreamException {
    // A display name may stand in the place of the class, and a suffix after it.
    String written = attribute(xml, "classname").replaceFirst("\\(.*", "");
    String className =
        written.matches("[\\w$]+(\\.[\\w$]+)+") ? written : suite.replaceFirst("\\(.*", "");
    String method = attribute(xml, "name");
    TestResult.State state = TestResult.State.PASSED;
    String stackTrace = "";
    while (!(xml.next() == XMLStreamConstants.END_ELEMENT
        && xml.getLocalName().equals("testcase"))) {
      String element = xml.isStartElement() ? xml.getLocalName() : "";
      if (element.equals("failure") || element.equals("error")) {
        state = TestResult.State.FAILED;
        stackTrace = xml.getElementText();
      } else if (element.equals("skipped") && state == TestResult.State.PASSED) {
        state = TestResult.State.SKIPPED;
      }
    }
    return new TestResult(className, method.equals(className) ? "" : method, state, stackTrace);
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }
}
