package org.riserva.report.pdf;

import java.io.File;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JasperCompileManager;

/** Run by the build with two paths: the template, and the compiled file to write. */
public final class TemplateCompiler {
  private TemplateCompiler() {}

  public static void main(String[] args) throws JRException {
    if (new File(args[1]).lastModified() <= new File(args[0]).lastModified()) {
      JasperCompileManager.compileReportToFile(args[0], args[1]);
    }
  }
}
