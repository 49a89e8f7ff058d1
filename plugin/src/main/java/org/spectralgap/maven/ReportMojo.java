package org.spectralgap.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.maven.doxia.sink.Sink;
import org.apache.maven.doxia.sink.SinkFactory;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.reporting.MavenMultiPageReport;
import org.apache.maven.reporting.MavenReportException;
import org.spectralgap.maven.internal.config.GateException;
import org.spectralgap.maven.internal.config.Values;
import org.spectralgap.maven.internal.io.AtomicFile;
import org.spectralgap.maven.internal.report.ReportFiles;

/**
 * Adds the page of the latest run to the project's site, as in mvn verify site. It runs no sampler.
 */
@Mojo(name = "report", threadSafe = true)
public final class ReportMojo extends AbstractMojo implements MavenMultiPageReport {
  private static final String OUTPUT_NAME = "spectral-gap/index";

  /** Where the latest run left its reports. */
  @Parameter(
      property = "spectralgap.reportsDirectory",
      defaultValue = "${project.build.directory}/spectral-gap")
  private File reportsDirectory;

  /** Skips the goal. */
  @Parameter(property = "spectralgap.skip", defaultValue = "false")
  private String skip;

  @Parameter(defaultValue = "${project.reporting.outputDirectory}", readonly = true)
  private File siteDirectory;

  @Override
  public void execute() throws MojoExecutionException {
    try {
      if (canGenerateReport()) {
        publish();
      }
    } catch (MavenReportException | GateException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  @Override
  public boolean canGenerateReport() {
    if (Values.flag("skip", skip)) {
      getLog().info("Skipping the spectral gap report: spectralgap.skip is true.");
      return false;
    }
    if (!Files.exists(page())) {
      getLog()
          .info(
              "Skipping the spectral gap report: there is no "
                  + page()
                  + ". To run the samplers first, use: mvn verify site");
      return false;
    }
    return true;
  }

  /** This is the one signature that the Site plugin calls alike before and after version 3.20. */
  @Override
  public void generate(Sink sink, SinkFactory factory, Locale locale) throws MavenReportException {
    publish();
  }

  @Override
  public void generate(Sink sink, Locale locale) throws MavenReportException {
    publish();
  }

  @Override
  public boolean isExternalReport() {
    return true;
  }

  @Override
  @SuppressWarnings("deprecation") // Older Site plugins know no other name for it.
  public String getOutputName() {
    return OUTPUT_NAME;
  }

  @Override
  public String getCategoryName() {
    return CATEGORY_PROJECT_REPORTS;
  }

  @Override
  public String getName(Locale locale) {
    return "Spectral gap";
  }

  @Override
  public String getDescription(Locale locale) {
    return "How fast each MCMC sampler mixes.";
  }

  @Override
  public void setReportOutputDirectory(File directory) {
    siteDirectory = directory;
  }

  @Override
  public File getReportOutputDirectory() {
    return siteDirectory;
  }

  private void publish() throws MavenReportException {
    Path target = siteDirectory.toPath().resolve(OUTPUT_NAME + ".html");
    try {
      AtomicFile.write(target, Files.readString(page()));
    } catch (IOException e) {
      throw new MavenReportException("Cannot copy " + page() + " to " + target + ": " + e, e);
    }
  }

  private Path page() {
    return new ReportFiles(reportsDirectory.toPath()).html();
  }
}
