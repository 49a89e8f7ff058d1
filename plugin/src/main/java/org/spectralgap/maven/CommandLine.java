package org.spectralgap.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.spectralgap.maven.internal.result.Invocation;

/** What the user typed to reach an execution. */
record CommandLine(MavenSession session, MavenProject project, MojoExecution execution) {
  private static final String PREFIX = "spectralgap.";
  private static final Pattern LONE_PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

  /** Whether the goal was asked for by name, and is not part of a phase. */
  boolean namesTheGoal() {
    return execution.getSource() == MojoExecution.Source.CLI;
  }

  /** The shortest way back here, which never repeats a later phase such as deploy. */
  Invocation invocation() {
    List<String> arguments = new ArrayList<>(goals());
    List<String> profiles = session.getRequest().getActiveProfiles();
    if (!profiles.isEmpty()) {
      arguments.add("-P" + String.join(",", profiles));
    }
    boolean soleModule = session.getAllProjects().size() == 1;
    if (!soleModule) {
      arguments.addAll(List.of("-pl", ":" + project.getArtifactId(), "-am"));
    }
    return new Invocation(
        project.getName(),
        project.getArtifactId(),
        execution.getVersion(),
        arguments,
        properties(),
        soleModule);
  }

  /** A sentence for each property that has no effect, which Maven itself passes over in silence. */
  List<String> ignoredProperties() {
    List<String> warnings = new ArrayList<>();
    for (Parameter parameter : execution.getMojoDescriptor().getParameters()) {
      String proper = PREFIX + parameter.getName();
      String given = session.getUserProperties().getProperty(proper);
      if (given != null && isFixedInPom(parameter, given)) {
        warnings.add(
            "-D%s has no effect, since the POM sets <%s> in the plugin's <configuration>. To let the command line override it, set it as <%s> in <properties> instead."
                .formatted(proper, parameter.getName(), proper));
      }
      String remedy = " has no effect. The property is spelt " + proper + ".";
      misspellings(parameter, session.getUserProperties())
          .forEach(name -> warnings.add("-D" + name + remedy));
      misspellings(parameter, project.getProperties())
          .forEach(name -> warnings.add("<" + name + ">" + remedy));
    }
    return warnings;
  }

  /**
   * A sentence for each element of a sampler's entry that is an undefined property. Maven drops
   * such an element, which would leave the sampler to a looser threshold.
   */
  List<String> undefinedInEntries() {
    List<String> warnings = new ArrayList<>();
    Xpp3Dom samplers = execution.getConfiguration().getChild("samplers");
    for (Xpp3Dom entry : samplers == null ? new Xpp3Dom[0] : samplers.getChildren()) {
      for (Xpp3Dom element : entry.getChildren()) {
        Matcher property = LONE_PROPERTY.matcher(String.valueOf(element.getValue()));
        if (property.matches() && !project.getProperties().containsKey(property.group(1))) {
          warnings.add(
              "A <sampler> entry's <%s> has no effect, since %s is not defined."
                  .formatted(element.getName(), property.group()));
        }
      }
    }
    return warnings;
  }

  /** Names that are off only in case and punctuation, unless the POM passes their value on. */
  private Stream<String> misspellings(Parameter parameter, Properties given) {
    String proper = PREFIX + parameter.getName();
    if (!("${" + proper + "}").equals(parameter.getExpression())) {
      return Stream.empty();
    }
    Xpp3Dom element = execution.getConfiguration().getChild(parameter.getName());
    return given.stringPropertyNames().stream()
        .filter(name -> !name.equals(proper) && letters(name).equalsIgnoreCase(letters(proper)))
        .filter(name -> element == null || !given.getProperty(name).equals(element.getValue()))
        .sorted();
  }

  private static String letters(String name) {
    return name.replace(".", "").replace("-", "").replace("_", "");
  }

  private boolean isFixedInPom(Parameter parameter, String given) {
    Xpp3Dom element = execution.getConfiguration().getChild(parameter.getName());
    String value = element == null ? null : element.getValue();
    return element != null
        && (element.getChildCount() > 0
            || (value != null && !value.contains("${") && !value.equals(given)));
  }

  private List<String> goals() {
    if (!namesTheGoal()) {
      return List.of(execution.getLifecyclePhase());
    }
    String id = execution.getExecutionId();
    String goal =
        "spectral-gap:" + execution.getGoal() + (id.equals("default-cli") ? "" : "@" + id);
    boolean compilesFirst = execution.getMojoDescriptor().getExecutePhase() != null;
    return compilesFirst ? List.of(goal) : List.of("test-compile", goal);
  }

  private Map<String, String> properties() {
    Properties all = session.getUserProperties();
    Map<String, String> ours = new TreeMap<>();
    for (String name : all.stringPropertyNames()) {
      if (name.regionMatches(true, 0, PREFIX, 0, PREFIX.length())) {
        ours.put(name, all.getProperty(name));
      }
    }
    return ours;
  }
}
