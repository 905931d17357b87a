package io.github.shadeoptional.mojo.goal;

import static java.lang.String.format;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.Part;
import io.github.shadeoptional.report.Report;
import io.github.shadeoptional.report.html.Page;
import io.github.shadeoptional.report.html.ReportPage;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.maven.doxia.sink.Sink;

/** Writes a page of the Maven site, with the calls that Doxia 1 and 2 share. */
final class SitePage implements Page {
  private final Sink sink;

  private SitePage(Sink sink) {
    this.sink = sink;
  }

  static void write(Report report, String title, UnaryOperator<String> commands, Sink sink) {
    sink.head();
    sink.title();
    sink.text(title);
    sink.title_();
    sink.head_();
    sink.body();
    ReportPage.writeWithSummary(report, commands, new SitePage(sink));
    sink.body_();
    sink.flush();
  }

  @Override
  public void section(String title, Runnable body) {
    sink.section1();
    sink.sectionTitle1();
    sink.text(title);
    sink.sectionTitle1_();
    body.run();
    sink.section1_();
  }

  @Override
  public void module(String anchor, String title, String summary, boolean open, Runnable body) {
    sink.section2();
    sink.anchor(anchor);
    sink.anchor_();
    sink.sectionTitle2();
    sink.text(title);
    sink.sectionTitle2_();
    paragraph(summary);
    body.run();
    sink.section2_();
  }

  @Override
  public void paragraph(String text) {
    sink.paragraph();
    sink.text(text);
    sink.paragraph_();
  }

  @Override
  public void finding(Finding finding, List<String> notes) {
    paragraph(
        format(
            "%s, %s at %s: %s %s",
            finding.severity(),
            Words.label(finding.kind()),
            finding.location(),
            finding.message(),
            String.join(" ", notes)));
    if (!finding.chain().isEmpty()) {
      paragraph("It is reached by " + String.join(" -> ", finding.chain()) + '.');
    }
  }

  @Override
  public void sizes(List<Part> parts) {
    paragraph("Its entries take " + Words.size(parts.stream().mapToLong(Part::bytes).sum()) + '.');
  }

  @Override
  public void table(String caption, boolean folded, List<String> headers, List<List<Cell>> rows) {
    paragraph(caption);
    sink.table();
    sink.tableRows(null, false);
    sink.tableRow();
    for (String header : headers) {
      sink.tableHeaderCell();
      sink.text(header);
      sink.tableHeaderCell_();
    }
    sink.tableRow_();
    for (List<Cell> row : rows) {
      sink.tableRow();
      row.forEach(this::cell);
      sink.tableRow_();
    }
    sink.tableRows_();
    sink.table_();
  }

  private void cell(Cell cell) {
    sink.tableCell();
    if (cell.link != null) {
      sink.link('#' + cell.link);
    }
    for (int i = 0; i < cell.lines.size(); i++) {
      if (i > 0) {
        sink.lineBreak();
      }
      sink.text(cell.lines.get(i));
    }
    if (cell.link != null) {
      sink.link_();
    }
    sink.tableCell_();
  }
}
